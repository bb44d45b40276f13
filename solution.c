/* Market Optimization: sell exactly c boxes to n buyers over T days so that every price ends where it began.
 *
 * Each day, price = price * factor + push + echo. Boxes is Q, room is R, portion is Q / (R + 1), factor is
 * 2 + eps - exp(-k * portion), swing is D, push is the alpha sum, and echo the beta sum. A buyer's error is its last
 * price less its first.
 *
 * A knapsack shares out the boxes (7, 8), and the annealer (9 to 11) moves them until each buyer's own sales cancel
 * its error: direct control. The planner (12 to 17) adds levers: buyers whose prices are thrown far out, swung and
 * brought home, so that their pushes correct later buyers.
 */
#ifdef __clang__
#pragma float_control(precise, on)
#else
#pragma GCC optimize("O3", "inline", "no-fast-math", "no-trapping-math", "fp-contract=fast")
#endif
#define _DEFAULT_SOURCE 1
#include <ctype.h>
#include <errno.h>
#include <math.h>
#include <signal.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

// ==== 1. Tunables
// After the colon: what more does. Times are parts of the budget. All are positive; parts and odds at most 1.

// clang-format off
static const double
	DEFAULT_SECONDS = 3.7, // budget: nearer the 4 s limit
	SCARCE_END = 0.03, // end of direct control if boxes are scarce: less planning
	SPARE_END = 0.25, // if spare: likewise
	FIRST_RACE = 0.58, // part of the time left, if scarce: less to round
	LATER_RACE = 0.15, // likewise for other races: fewer passes
	PASS_ANNEALING = 0.45, // part of the time left: fewer passes
	ROUNDING = 0.8, // its part per race's part: less annealing
	GIVE_UP = 0.25, // most time for a fruitless race: less polish
	LAST_PASS = 0.8, // its latest start: less polish
	FINEST = 12, // loss for mostly dashes, and no plan: fewer passes
	DOUBT = 1e-14, // scorer's relative error: safer, tamer prices
	EXPLOSION = 30, // miss, in first prices: more early dumps
	TRACE_STEPS = 40, // to a cure: finer offers, slower
	TRACE_PORTION = 0.05, // most room in a step: rougher offers
	SPARE_WORTH = 0.11, // least worth of c, in total misses: thriftier
	LEVER_THRIFT = 40, // its multiple if there are levers: thriftier
	POOL_ODDS = 0.7, // in a transfer: more trade, less tuning
	AIM_STEPS = 6, // secant steps: better aim, slower
	REPAIRS = 12, // aimed moves per random: bolder, slower
	HEAT = 0.01, // of a cycle: explores, settles later
	DASH_HEAT = 6, // likewise
	PATIENCE = 30, // moves per usual miss: deeper, fewer sweeps
	LONGEST = 1500, // visit: likewise, and cooler
	SOFT_POWER = 3, // 2 * top power of c in a loan: more trade, harder to repay
	RETUNE = 2, // misses that a hopeful sweep expects: warier
	TAMING = 6, // selfish cost of a push: calmer prices
	DISTRUST = 0.05, // margin on a box's effect: safer, dearer plans
	COARSE_LIMIT = 30, // largest L that plans leave alone: fewer levers
	LEVER_FEE = 0.7, // in scales: fewer levers
	NOISE = 0.06, // weight in Rounding: lower routes
	HOMING_RISK = 0.03, // likewise: gentler ways home
	SMOOTHING = 0.1, // of errors, in scales: easier, rougher fits
	DAMPING = 45, // of a first step: shorter, surer
	ROUNDING_DAMPING = 5, // likewise
	FIT_SETTLED = 0.008, // relative gain that ends a fit: faster, rougher
	PACE = 7, // steps allowed to reach a goal: fairer, slower
	ROUTE_HEIGHT = 35, // least top push, in scales: bolder, coarser
	ROOM_COST = 5, // at most, in daily gains: fewer sales
	GUESS = 15, // range of a route's random costs: varied, bolder
	ADD_ODDS = 0.3, // of a new lever: fewer other variations
	DROP_ODDS = 0.2, // among those: smaller plans
	RACE_HEAT = 0.1, // fewer traps, slower descent
	PICKINESS = 5, // top power of promise: less varied levers
	WORTHWHILE = 0.95, // part of the empty plan's cost to beat: laxer
	HOPELESS = 3; // cost per result's miss to beat: laxer

enum {
	FIRST_SWEEPS = 5, // of a cycle: slower cooling
	RIVALS = 64, // in a race: fewer traps, less time each
	MOST_LEVERS = 16, // in a plan: slower
	WIDEST_BEAM = 128, // in rounding: better, slower
	REPAIRED_PERCENT = 100, // a move's weight, to 100: fewer others
	FINE_PERCENT = 50, // likewise
};
// clang-format on
typedef char TunablesAreInRange[RIVALS > 0 && MOST_LEVERS > 0 && WIDEST_BEAM > 0 && REPAIRED_PERCENT > 0 ? 1 : -1];

// ==== 2. Time and chance

static struct {
	double seconds, steps;
	double elapsed, work, last_reading;
	double start, span;
	uint64_t random;
	bool verbose;
} run;

double read_clock(void) {
#ifndef _WIN32
	struct timespec now;
	if (clock_gettime(CLOCK_MONOTONIC, &now) == 0) return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
#endif
	return (double)clock() / CLOCKS_PER_SEC;
}

double seconds_used(void) {
	double now = read_clock();
	if (now > run.last_reading) run.elapsed += now - run.last_reading;
	run.last_reading = now;
	return run.elapsed;
}

double progress(void) { return run.steps > 0 ? run.work / run.steps : (seconds_used() - run.start) / run.span; }

double uniform(void) {
	run.random = run.random * 6364136223846793005U + 1442695040888963407U;
	return ((double)(run.random >> 24) + 0.5) / 0x1p40;
}

int below(int count) { return (int)(uniform() * count); }
bool chance(double odds) { return uniform() < odds; }
double log_uniform(double top) { return pow(top, uniform()); }

double min(double a, double b) { return a < b ? a : b; } // b for a NaN
double max(double a, double b) { return a > b ? a : b; }
double clamp(double x, double low, double high) { return max(min(x, high), low); }
double square(double x) { return x * x; }

// ==== 3. The problem

enum { MAX_BUYERS = 100, MAX_DAYS = 100, MAX_TOKEN = 400, EXIT_INPUT = 1, EXIT_USAGE = 2, EXIT_OUTPUT = 3 };
static const double FULL_SCORE = 1e7, VAST = 1e200;

enum { WIDTH = (MAX_BUYERS + (int)MOST_LEVERS) / 16 * 16 + 32, MOST_VARIABLES = (int)MOST_LEVERS * MAX_DAYS };
typedef float Line[WIDTH] __attribute__((aligned(32)));

static struct {
	Line alpha_from[MAX_BUYERS][MAX_DAYS];
	double alpha[MAX_BUYERS][MAX_DAYS][MAX_BUYERS];
	double k[MAX_BUYERS][MAX_DAYS], eps[MAX_BUYERS][MAX_DAYS];
	double beta[2 * MAX_DAYS + 1];
	double first_price[MAX_BUYERS], limit[MAX_BUYERS], boxes;
	double slack; // room left when all is sold
	double point; // the error that loses a point
	double push_per_swing;
} problem;
static int buyers, days;

static struct {
	bool wide; // UTF-16
	long next, count, newlines, line;
	char token[MAX_TOKEN + 1];
	unsigned char buffer[1 << 20];
} input;

bool refill(void) {
	while ((input.count = (long)read(0, input.buffer, sizeof input.buffer)) < 0) {
		if (errno != EINTR && errno != EAGAIN) {
			perror("solution: cannot read the input");
			exit(EXIT_INPUT);
		}
		usleep(1000);
	}
	input.next = 0;
	return input.count > 0;
}

int read_byte(void) {
	int code = input.next < input.count || refill() ? input.buffer[input.next++] : EOF;
	input.newlines += code == '\n';
	return code;
}

// Skips a byte-order mark.
int read_token(void) {
	int code = ' ', length = 0;
	for (; isspace(code) || (input.wide && !code) || (!input.line && code >= 0xBB); code = read_byte())
		input.wide |= code >= 0xFE;
	if (code != EOF || !input.line) input.line = input.newlines + 1;
	for (; code != EOF && !isspace(code) && length < MAX_TOKEN; code = read_byte())
		if (code || !input.wide) input.token[length++] = (char)(isgraph(code) ? code : '?');
	input.token[length] = '\0';
	return length;
}

void warn_of_trailing_text(void) {
	int code = ' ';
	while (code <= ' ' && (input.next < input.count || input.count == sizeof input.buffer)) code = read_byte();
	if (code > ' ')
		fprintf(stderr, "solution: line %ld: warning: ignoring text after the last value\n", input.newlines + 1);
}

double parse_number(const char *text) {
	char *end = NULL;
	double value = strtod(text, &end);
	return end == text || *end || strpbrk(text, "xX") || !(fabs(value) < HUGE_VAL) ? HUGE_VAL : value;
}

void refuse(const char *name, const char *kind) {
	const char *token = input.token, *note = strlen(token) > 24 ? "..." : "";
	if (strchr(token, '?')) note = " (not plain text)";
	if (strchr(token, ',')) note = " (use decimal points and spaces, not commas)";
	fprintf(stderr, "solution: line %ld: expected %s (%s), found %.24s%s\n", input.line, name, kind,
			*token ? token : "the end of the input", note);
	exit(EXIT_INPUT);
}

double read_real(const char *name) {
	double value = read_token() < MAX_TOKEN ? parse_number(input.token) : HUGE_VAL;
	if (value == HUGE_VAL) refuse(name, "a finite number");
	return value;
}

double read_whole(const char *name, double low, double high) {
	double value = read_real(name);
	char kind[64];
	snprintf(kind, sizeof kind, "a whole number from %.0f to %.0f", low, high);
	if (value < low || value > high || value != floor(value)) refuse(name, kind);
	return value;
}

void read_buyers(void) {
	long boxes_line = input.line;
	double room = 0;
	for (int i = 0; i < buyers; i++) {
		problem.first_price[i] = read_whole("a price P", 1, 1e15);
		problem.limit[i] = read_whole("a limit L", 0, 1e9);
		problem.point += problem.first_price[i] / 1e6;
		room += problem.limit[i];
	}
	problem.slack = room - problem.boxes;
	if (problem.slack >= 0) return;
	fprintf(stderr, "solution: line %ld: expected c (at most the sum of limits, %.0f), found %.0f\n", boxes_line, room,
			problem.boxes);
	exit(EXIT_INPUT);
}

double read_alpha(void) {
	if (input.next + 9 >= input.count) return read_real("alpha");
	const unsigned char *text = input.buffer + input.next, *digit = text + (*text == '-');
	int whole = 0, at = 2;
	for (; at < 7 && isdigit(digit[at]); at++) whole = whole * 10 + digit[at] - '0';
	if (at < 7 || memcmp(digit, "0.", 2) != 0 || digit[at] != ' ') return read_real("alpha");
	input.next += digit + 8 - text;
	input.line = input.newlines + 1;
	return (digit > text ? -whole : whole) / 1e5;
}

void read_alphas(void) {
	double squares = 0, mean_price = 1e6 * problem.point / buyers;
	for (int i = 1; i < buyers; i++)
		for (int j = 0; j < i; j++)
			for (int t = 0; t < days; t++) {
				double alpha = problem.alpha[i][t][j] = read_alpha();
				problem.alpha_from[j][t][i] = (float)alpha;
				squares += square(alpha);
			}
	problem.push_per_swing = sqrt(2 * squares / days) / buyers / log(mean_price + 2);
}

void read_problem(void) {
	buyers = (int)read_whole("n", 1, MAX_BUYERS);
	days = (int)read_whole("T", 1, MAX_DAYS);
	problem.boxes = read_whole("c", 0, 1e9);
	read_buyers();
	for (int i = 0; i < buyers * days; i++) problem.k[i / days][i % days] = read_real("k");
	for (int i = 0; i < buyers * days; i++) problem.eps[i / days][i % days] = read_real("eps");
	read_alphas();
	for (int lag = 1; lag <= days; lag++) problem.beta[MAX_DAYS + lag] = read_real("beta");
	warn_of_trailing_text();
}

// ==== 4. Kernels
// A weight is the push from a unit swing. A KERNEL is also built for AVX2. Floats only guide the search.

#define INLINE __attribute__((always_inline)) static inline
#if defined(__x86_64__) && !defined(_WIN32) && !defined(PORTABLE)
#define KERNEL(name, parameters, ...) \
	INLINE void name##_body parameters; \
	__attribute__((target("avx2,fma"))) void name##_avx2 parameters { name##_body(__VA_ARGS__); } \
	void name parameters { \
		(__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") ? name##_avx2 : name##_body)(__VA_ARGS__); \
	} \
	INLINE void name##_body parameters
#else
#define KERNEL(name, parameters, ...) void name parameters
#endif

typedef float Eight __attribute__((vector_size(32), may_alias));
#define EIGHT(first) (*(Eight *)&(first))

// ln(max(e, |distance|)) = ln(2^power * m), to 1e-15.
INLINE double divisor_of(double distance) {
	const uint64_t root_half = 0x3FE6A09E667F3BCD;
	union {
		double real;
		uint64_t bits;
	} m = {max(fabs(distance), exp(1))};
	uint64_t power = (m.bits - root_half) >> 52;
	m.bits -= power << 52;
	double s = (m.real - 1) / (m.real + 1), series = 0;
	for (int odd = 17; odd > 0; odd -= 2) series = series * (s * s) + 2.0 / odd;
	return (int)power * log(2) + s * series;
}

// To 1e-3.
INLINE void weigh(float *__restrict weight, int buyer, int t, const Line price) {
	for (int i = buyer / 8 * 8; i < (buyers + 7) / 8 * 8; i++) {
		float distance = fabsf(price[buyer] - price[i]), gap = distance > 2.71828F ? distance : 2.71828F;
		int32_t bits = 0;
		memcpy(&bits, &gap, sizeof gap);
		float power = (float)((bits >> 23) - 127), x = (float)(bits & 0x7FFFFF) / 0x1p23F;
		weight[i] =
			problem.alpha_from[buyer][t][i] / (power * 0.693147F + x * (0.9862F + x * (x * 0.11493F - 0.40798F)));
	}
}

INLINE void add_scaled(Line sum, const Line line, double scale, int from, int to) {
	for (int j = from / 8 * 8; j < to; j += 8) EIGHT(sum[j]) += (float)scale * EIGHT(line[j]);
}

INLINE float dot(const Line other, const Line line, int from, int to) {
	Eight sum = {0};
	for (int j = from / 8 * 8; j < to; j += 8) sum += EIGHT(other[j]) * EIGHT(line[j]);
	return (sum[0] + sum[1] + sum[2] + sum[3]) + (sum[4] + sum[5] + sum[6] + sum[7]);
}

// Four rows, from `top`, of sum(scale * line * line').
INLINE void sum_squares(Line *matrix, const float **lines, const float *scale, int count, int top, int last) {
	for (int j = top / 8 * 8; j <= last; j += 16) {
		Eight tile[8] = {{0}};
		for (int r = 0; r < count; r++)
			for (int at = 0; at < 8; at++)
				tile[at] += lines[r][top + at / 2] * (scale[r] * EIGHT(lines[r][j + at % 2 * 8]));
		for (int at = 0; at < 8; at++) EIGHT(matrix[top + at / 2][j + at % 2 * 8]) = tile[at];
	}
}

// ==== 5. The incremental simulator
// A row is one buyer's sales and prices. move_boxes freezes the pushes on it, to cost O(T). Growth is what a unit of
// price becomes by the end. We minimise miss = |error| + doubt, where doubt is what the scorer's rounding could add.

enum { POOL = MAX_DAYS }; // a day for unsold boxes

typedef struct {
	double price, factor, push, echo, portion;
	double boxes, room;
	double jitter, push_jitter;
} Day;

typedef struct {
	int buyer;
	bool is_lever;
	int fractional; // how many of its days + 1 rooms, from the first, are unrounded
	double error, doubt;
	Day day[MAX_DAYS + 1];
} Row;

void copy_row(Row *to, const Row *from) { memcpy(to, from, offsetof(Row, day) + sizeof(Day) * (size_t)(days + 1)); }
double room_of(const Row *row) { return row->day[days].room; }
double sold_by(const Row *row) { return problem.limit[row->buyer] - room_of(row); }
double swing_of(const Row *row, int t) { return row->day[t + 1].price - row->day[t].price; }
double miss_of(const Row *row) { return min(fabs(row->error) + row->doubt, VAST); }

double factor_of(const Row *row, int t, double portion) {
	return 1 + problem.eps[row->buyer][t] + (portion > 0 ? 1 - exp(-problem.k[row->buyer][t] * portion) : 0);
}

void set_portion(Row *row, int t, double portion) {
	row->day[t].portion = portion;
	row->day[t].factor = factor_of(row, t, portion);
}

double portion_for(const Row *row, int t, double factor) {
	double decay = max(factor_of(row, t, 0) - factor + 1, 1e-9), k = problem.k[row->buyer][t];
	return k != 0 ? clamp(-log(decay) / k, 0, 0.95) : 0;
}

// d factor / d portion
double slope_of(const Row *row, int t) {
	return problem.k[row->buyer][t] * (2 + problem.eps[row->buyer][t] - row->day[t].factor);
}

const double *echo_of(int t) { return problem.beta + MAX_DAYS - t; }

INLINE void find_echoes(Row *row) {
	double echo[MAX_DAYS] = {0};
	for (int t = 0; t < days; t++) {
		Day *day = &row->day[t];
		day->echo = echo[t];
		for (int later = t; later < days && day->boxes > 0; later++) echo[later] += day->boxes * echo_of(t)[later];
	}
}

INLINE void advance(Day *day) { day[1].price = day->price * day->factor + (day->push + day->echo); }

void replay_prices(Row *row) {
	double doubt = 0;
	for (Day *day = row->day; day < row->day + days; day++) {
		advance(day);
		doubt = doubt * fabs(day->factor) + (DOUBT * fabs(day->price) + fabs(day->push_jitter));
	}
	row->error = row->day[days].price - row->day[0].price;
	row->doubt = doubt;
}

void empty_row(Row *row) {
	for (int t = 0; t <= days; t++) {
		row->day[t].room = problem.limit[row->buyer];
		row->day[t].boxes = row->day[t].echo = 0;
		if (t < days) set_portion(row, t, 0);
	}
	replay_prices(row);
}

bool move_boxes(Row *row, int from, int to, double amount) {
	if (amount == 0 || from == to) return false;
	if (from != POOL) row->day[from].boxes -= amount;
	if (to != POOL) row->day[to].boxes += amount;
	for (int t = from < to ? from : to; t < days; t++) {
		Day *day = &row->day[t];
		day->echo += amount * (echo_of(to)[t] - echo_of(from)[t]);
		day[1].room = day->room - day->boxes;
		bool resized = day->boxes > 0 && (t <= from || t <= to);
		if (resized || t == from || t == to) set_portion(row, t, day->boxes / (day->room + 1));
	}
	replay_prices(row);
	return true;
}

// d error / d boxes, by day
KERNEL(find_effects, (const Row *row, double *effect), row, effect) {
	double growth = 1, through_room = 0;
	memset(effect, 0, sizeof(double) * MAX_DAYS);
	for (int t = days - 1; t >= 0; t--) {
		double sale = growth * row->day[t].price * slope_of(row, t) / (row->day[t].room + 1);
		for (int earlier = 0; earlier < t; earlier++) effect[earlier] += growth * echo_of(earlier)[t];
		effect[t] += sale + through_room;
		through_room += sale * row->day[t].portion;
		growth *= row->day[t].factor;
	}
}

void sell_for_factor(Row *row, int t, double factor) {
	move_boxes(row, POOL, t, min(rint(portion_for(row, t, factor) * (row->day[t].room + 1)), room_of(row)));
}

int strongest_day(int buyer, int from, int to) { // of least k
	for (int t = from; t < to; t++)
		if (problem.k[buyer][t] < problem.k[buyer][from]) from = t;
	return from;
}

// Two negative factors raise a price cheaply.
void flip(Row *row) {
	int back = strongest_day(row->buyer, days > 1, days);
	empty_row(row);
	sell_for_factor(row, strongest_day(row->buyer, 0, back), -sqrt(fabs(row->day[0].price / row->day[days].price)));
	sell_for_factor(row, back, row->day[back].factor * row->day[0].price / row->day[days].price);
}

// ==== 6. The market
// A buyer depends only on earlier ones, so settling rows in order makes all exact. Rounding errors can grow from
// buyer to buyer, so a magnified sample of them, the jitter, is pushed on like the swings, and adds to the doubt.

typedef struct {
	Line rough_price[MAX_DAYS + 1], growth[MAX_DAYS + 1];
	double price[MAX_DAYS + 1][MAX_BUYERS], jitter[MAX_DAYS + 1][MAX_BUYERS];
	Row row[MAX_BUYERS];
} Market;

KERNEL(refresh_row, (const Market *market, Row *row), market, row) {
	find_echoes(row);
	for (int t = 0, buyer = row->buyer; t < days; t++) {
		Day *day = &row->day[t];
		const double *price = market->price[t], *jitter = market->jitter[t];
		double divisor[MAX_BUYERS], push = 0, push_jitter = 0;
		for (int j = 0; j < buyer; j++) divisor[j] = divisor_of(day->price - price[j]);
		for (int j = 0; j < buyer; j++) {
			double weight = problem.alpha[buyer][t][j] / divisor[j];
			double swing = market->price[t + 1][j] - price[j], gap = day->price - price[j];
			double stretch = (day->jitter - jitter[j]) * gap / (divisor[j] * (gap * gap + 1)); // of the divisor
			push += weight * swing;
			push_jitter += weight * (market->jitter[t + 1][j] - jitter[j] - swing * stretch);
		}
		day->push = push;
		day->push_jitter = push_jitter;
		day[1].jitter = day->jitter * day->factor + push_jitter + DOUBT * day->price;
		advance(day);
	}
	replay_prices(row);
	run.work += 2;
}

void publish(Market *market, const Row *row) {
	double growth = 1;
	for (int t = days, i = row->buyer; t >= 0; t--) {
		const Day *day = &row->day[t];
		market->price[t][i] = clamp(day->price, -VAST, VAST);
		market->jitter[t][i] = clamp(day->jitter, -VAST, VAST);
		market->rough_price[t][i] = (float)day->price;
		market->growth[t][i] = (float)growth;
		if (t < days) growth *= day->factor;
	}
}

void settle(Market *market, Row *row) {
	refresh_row(market, row);
	publish(market, row);
}

void settle_all(Market *market) {
	for (int i = 0; i < buyers; i++) settle(market, &market->row[i]);
}

double loss_of(const Market *market) {
	double total = 0;
	for (int i = 0; i < buyers; i++) total += miss_of(&market->row[i]);
	return total / problem.point;
}

double debt_of(const Market *market) {
	double debt = -problem.boxes;
	for (int i = 0; i < buyers; i++) debt += sold_by(&market->row[i]);
	return debt;
}

void back_load(Market *market) {
	double unsold = problem.boxes;
	for (int i = 0; i < buyers; i++) {
		Row *row = &market->row[i];
		row->buyer = i;
		row->day[0].price = problem.first_price[i];
		empty_row(row);
		move_boxes(row, POOL, days - 1, min(unsold, problem.limit[i]));
		unsold -= sold_by(row);
	}
	settle_all(market);
}

void keep_if_better(const Market *market, Market *best) {
	if (debt_of(market) == 0 && loss_of(market) < loss_of(best)) *best = *market;
}

// ==== 7. Selling exactly c
// A debt is boxes sold beyond c. Paying it, at the least harm per box, makes any draft valid at once.

double trade(const Row *row, double wanted, Row *traded) {
	double least = HUGE_VAL;
	for (int t = days - 1; t >= 0; t--) {
		double boxes = clamp(wanted, -row->day[t].boxes, room_of(row));
		if (boxes == 0) continue;
		Row trial = *row;
		move_boxes(&trial, POOL, t, boxes);
		double harm = (miss_of(&trial) - miss_of(row)) / fabs(boxes);
		if (harm >= least) continue;
		least = harm;
		*traded = trial;
	}
	return least;
}

// Quotes the cheapest again; trades if it stays so.
void pay_debt(Market *market) {
	double quote[MAX_BUYERS];
	Row traded;
	for (int i = 0; i < MAX_BUYERS; i++) quote[i] = -HUGE_VAL;
	for (int cheapest = 0, quoted = -1; debt_of(market) != 0; quoted = cheapest) {
		for (int i = 0; i < buyers; i++)
			if (quote[i] < quote[cheapest]) cheapest = i;
		Row *row = &market->row[cheapest];
		if (cheapest == quoted) *row = traded;
		quote[cheapest] = trade(row, -debt_of(market), &traded) + (row->is_lever ? VAST : 0);
	}
	settle_all(market);
}

// Sells spare boxes; if the price explodes anyway, on the last day, whose swings nobody magnifies.
void dump(Row *row, double boxes) {
	Row traded = *row;
	trade(row, boxes, &traded);
	if (miss_of(&traded) < EXPLOSION * row->day[0].price)
		*row = traded;
	else
		move_boxes(row, POOL, days - 1, boxes);
}

double dump_room(const Row *row) { return row->is_lever ? 0 : room_of(row); }

void dump_surplus(Market *market) {
	double room = 0, surplus = -debt_of(market);
	for (int i = 0; i < buyers; i++) room += dump_room(&market->row[i]);
	for (Row *row = market->row; row < market->row + buyers; row++) {
		double boxes = min(ceil(dump_room(row) * min(surplus / room, 1)), -debt_of(market));
		if (boxes > 0) dump(row, boxes);
		settle(market, row);
	}
}

// ==== 8. Sharing the boxes
// Curing a small buyer outright can beat half curing a large one, and no move finds that. So each buyer offers rows
// with ever more boxes, and a knapsack, counting in lots, picks one from each.

enum { LOTS = 2000, MOST_OFFERS = 48 };

static struct {
	int offers[MAX_BUYERS];
	Row offer[MOST_OFFERS][MAX_BUYERS];
	double least[MAX_BUYERS + 1][LOTS + 1];
	int choice[MAX_BUYERS][LOTS + 1];
} sack;

void add_offer(const Row *row) { copy_row(&sack.offer[sack.offers[row->buyer]++][row->buyer], row); }

// A greedy cure, and a flip.
void trace_offers(Row *row) {
	double effect[MAX_DAYS];
	for (int steps = (int)TRACE_STEPS, tries = 1; steps > 0 && tries < 2 * TRACE_STEPS; tries++) {
		find_effects(row, effect);
		int day = 0;
		for (int t = 1; t < days; t++)
			if (fabs(row->error + effect[t]) < fabs(row->error + effect[day])) day = t;
		double most = min(problem.boxes - sold_by(row), ceil(room_of(row) * TRACE_PORTION));
		if (most < 1 || !(fabs(row->error + effect[day]) < fabs(row->error))) break;
		if (tries % 3 == 2 && tries / 3 + 4 <= MOST_OFFERS) add_offer(row);
		double boxes = clamp(rint(-row->error / effect[day] / steps), 1, most);
		move_boxes(row, POOL, day, boxes);
		if (boxes < most) steps--;
		run.work++;
	}
	add_offer(row);
	Row flipped = *row;
	flip(&flipped);
	add_offer(&flipped);
	if (miss_of(&flipped) < miss_of(row) / 2) *row = flipped;
}

void pack_offers(int i, double lot) {
	double *before = sack.least[i], *after = sack.least[i + 1];
	for (int lots = 0; lots <= LOTS; lots++) after[lots] = HUGE_VAL;
	for (int at = 0; at < sack.offers[i]; at++) {
		double miss = miss_of(&sack.offer[at][i]);
		for (int size = (int)rint(sold_by(&sack.offer[at][i]) / lot), lots = size; lots <= LOTS; lots++) {
			if (before[lots - size] + miss >= after[lots]) continue;
			after[lots] = before[lots - size] + miss;
			sack.choice[i][lots] = at;
		}
	}
}

void choose_offers(Market *market, double supply) {
	double lot = max(supply / (int)LOTS, 1);
	memset(sack.choice, 0, sizeof sack.choice);
	for (int i = 0; i < buyers; i++) pack_offers(i, lot);
	for (int i = buyers - 1, lots = (int)(supply / lot); i >= 0; i--) {
		market->row[i] = sack.offer[sack.choice[i][lots]][i];
		lots = (int)max(lots - rint(sold_by(&market->row[i]) / lot), 0);
	}
	settle_all(market);
}

// Keeps only levers' rows, and may leave a debt. Returns whether boxes are scarce.
bool share_boxes(Market *market, double supply) {
	for (Row *row = market->row; row < market->row + buyers; row++) {
		settle(market, row);
		if (!row->is_lever) empty_row(row);
		sack.offers[row->buyer] = 0;
		add_offer(row);
		if (!row->is_lever && progress() < 1) trace_offers(row);
		settle(market, row);
	}
	bool oversold = debt_of(market) > 0;
	if (oversold) choose_offers(market, supply);
	bool scarce = oversold && debt_of(market) > -problem.boxes / 4;
	if (!scarce) dump_surplus(market);
	return scarce;
}

// ==== 9. The worth of a box
// A buyer can bear its error or cancel it by direct control. An auction finds the worth of a box, in units of error,
// which makes the two comparable. A shift is what pushes add to a later buyer's error.

enum { LOWER, RAISE };

typedef struct {
	double idle, size; // error with no sales; its expected |size|, which is larger if unsure
	double fixed_boxes, free_boxes;
	double effect[2]; // of its best box
	double cost[2]; // of a unit of error: 1 if borne
} Prospect;

Prospect prospect_of(const Row *row, bool fixed) {
	Prospect prospect = {row->error, 0, fixed ? sold_by(row) : 0, VAST, {0, 0}, {1, 1}};
	double effect[MAX_DAYS] = {0};
	if (!fixed) find_effects(row, effect);
	for (int t = 0; t < days; t++) {
		prospect.idle -= effect[t] * row->day[t].boxes;
		prospect.effect[LOWER] = max(-effect[t], prospect.effect[LOWER]);
		prospect.effect[RAISE] = max(effect[t], prospect.effect[RAISE]);
	}
	prospect.size = fabs(prospect.idle);
	return prospect;
}

typedef struct {
	double worth, excess, borne; // excess is boxes wanted beyond c
} Auction;

Auction take_bids(Prospect *prospects, double worth) {
	Auction auction = {worth, -problem.boxes, 0};
	for (Prospect *prospect = prospects; prospect < prospects + buyers; prospect++) {
		auction.excess += prospect->fixed_boxes;
		auction.borne += prospect->size;
		for (int way = LOWER; way <= RAISE; way++) {
			double effect = prospect->effect[way], reach = effect * prospect->free_boxes;
			double need = (prospect->size + (way == LOWER ? prospect->idle : -prospect->idle)) / 2;
			prospect->cost[way] = effect > worth && need < reach ? worth / effect : 1;
			if (effect <= worth) continue;
			auction.excess += min(need, reach) / effect;
			auction.borne -= min(need, reach);
		}
	}
	return auction;
}

Auction run_auction(Prospect *prospects, double mean_miss) {
	Auction auction = take_bids(prospects, SPARE_WORTH * mean_miss * buyers / (problem.boxes + 1));
	for (double ratio = 256; ratio > 1.01 && auction.excess > 0; ratio = sqrt(ratio)) {
		Auction higher = take_bids(prospects, auction.worth * ratio);
		if (higher.excess > 0) auction = higher;
	}
	return auction;
}

INLINE void find_shifts(Line shift, const Market *market, int buyer, int t) {
	weigh(shift, buyer, t, market->rough_price[t]);
	for (int i = buyer; i < buyers; i++) shift[i] *= market->growth[t][i];
}

double control_cost(const Prospect *prospect, double shift) {
	double idle = prospect->idle + shift;
	return max(idle * prospect->cost[LOWER], -idle * prospect->cost[RAISE]);
}

// ==== 10. Moves
// A move changes a row by move_boxes, or returns false. `credit` bounds a trade with the pool.

typedef struct {
	int from, to;
	double low, high;
} Transfer;

int pick_sale(const Row *row) {
	int day = below(days);
	for (int t = 1; t < days && row->day[day].boxes == 0; t++) day = (day + 1) % days;
	return day;
}

Transfer pick_transfer(const Row *row, double credit) {
	bool pooled = credit >= 1 && (sold_by(row) == 0 || chance(POOL_ODDS));
	Transfer transfer = {pooled ? POOL : pick_sale(row), below(2) ? below(days) : pick_sale(row), 0, 0};
	transfer.low = -min(row->day[transfer.to].boxes, pooled ? credit : HUGE_VAL);
	transfer.high = pooled ? min(room_of(row), credit) : row->day[transfer.from].boxes;
	return transfer;
}

bool random_move(Row *row, double credit) {
	Transfer transfer = pick_transfer(row, credit);
	double most = transfer.high > 0 && (transfer.low == 0 || below(2)) ? transfer.high : transfer.low;
	double amount = below(2) ? log_uniform(fabs(most) + 1) : 1 + 1.6 * uniform() * fabs(most);
	return move_boxes(row, transfer.from, transfer.to, copysign(min(floor(amount), fabs(most)), most));
}

bool aimed_move(Row *row, double credit) {
	Transfer transfer = pick_transfer(row, credit);
	double moved = 0, next = transfer.high > 0 ? 1 : max(transfer.low, -1);
	for (int step = 0; step < AIM_STEPS; step++) {
		double before = row->error, amount = next - moved;
		if (!move_boxes(row, transfer.from, transfer.to, amount)) break;
		moved = next;
		next = rint(clamp(moved - row->error * amount / (row->error - before), transfer.low, transfer.high));
	}
	return moved != 0;
}

bool repaired_move(Row *row, double credit) {
	double before = fabs(row->error);
	bool moved = random_move(row, credit);
	for (int left = below((int)REPAIRS); left > 0 && fabs(row->error) >= before; left--)
		moved |= aimed_move(row, credit);
	return moved;
}

bool fine_move(Row *row, double credit) {
	double effect[MAX_DAYS], least = HUGE_VAL;
	Transfer first = pick_transfer(row, credit), second = {0, 0, 1, 1};
	if (first.high < 1 || !move_boxes(row, first.from, first.to, 1)) return false;
	find_effects(row, effect);
	for (int from = 0; from < days; from++)
		for (int to = 0; to < days && row->day[from].boxes > 0 && from != first.to; to++) {
			double size = fabs(row->error - effect[from] + effect[to]);
			if (!(size < least)) continue;
			least = size;
			second = (Transfer){from, to, 1, 1};
		}
	move_boxes(row, second.from, second.to, 1);
	return true;
}

static const struct {
	const char *name;
	bool (*make)(Row *row, double credit);
	double odds;
} MOVES[] = {
	{"repaired", repaired_move, (int)REPAIRED_PERCENT / 100.0},
	{"fine", fine_move, (int)FINE_PERCENT / 100.0},
};
enum { MOVE_KINDS = sizeof MOVES / sizeof *MOVES };

// ==== 11. The annealer
// A visit anneals one row. A sweep visits all in order, so only shifts of later ones need a forecast. A pool lends
// boxes at a rising price, which lets them pass between buyers.
//     energy = miss + later buyers' costs + debt * (worth + stiffness * debt / 2)
// A later buyer costs |error + shift|. If trusted to retune, at most an expected miss + the rise in control cost.

typedef enum {
	CAREFUL, // trusts nobody
	HOPEFUL, // expects RETUNE * miss, except of levers: larger changes pass
	DASH, // expects 0, and skips levers: near the end, a move shifts more than it wins
	SELFISH, // taxes its swings only: exploded buyers would veto every move
} SweepKind;

typedef struct {
	Line shift;
	double later_cost, debt;
} Forecast;

// The best so far, the stage's best, and the one that moves change.
static Market result, draft, walk;

static struct {
	Forecast forecast;
	Line table[MAX_DAYS]; // shifts from a unit swing
	Prospect prospect[MAX_BUYERS];
	double retune_offset[MAX_BUYERS]; // expected miss - control cost
	SweepKind kind;
	double worth, stiffness; // worth is 0 if none lack boxes
	double usual_miss;
	double tried[MOVE_KINDS], accepted[MOVE_KINDS];
} annealer;

double energy_of(const Row *row, const Forecast *forecast) {
	double pool = forecast->debt * (annealer.worth + annealer.stiffness * forecast->debt / 2);
	return miss_of(row) + forecast->later_cost + pool;
}

KERNEL(foresee, (const Row *trial, Forecast *forecast), trial, forecast) {
	const Row *old = &walk.row[trial->buyer];
	double cost = 0;
	for (int t = 0; t < days; t++) {
		double swing = swing_of(trial, t);
		add_scaled(forecast->shift, annealer.table[t], swing - swing_of(old, t), old->buyer, buyers);
		if (annealer.kind == SELFISH) cost += TAMING * problem.push_per_swing * fabs(swing);
	}
	for (int i = old->buyer + 1; i < buyers && annealer.kind != SELFISH; i++) {
		double shift = forecast->shift[i], control = control_cost(&annealer.prospect[i], shift);
		cost += min(annealer.retune_offset[i] + control, fabs(walk.row[i].error + shift));
	}
	forecast->later_cost = cost;
	forecast->debt += sold_by(trial) - sold_by(old);
}

double credit_of(const Row *row) {
	double affordable = sqrt(8 * (miss_of(row) + annealer.usual_miss) / annealer.stiffness);
	return floor(fabs(annealer.forecast.debt) + min(affordable, problem.slack));
}

double moves_for(const Row *row) { return min(PATIENCE * (1 + miss_of(row) / annealer.usual_miss), LONGEST); }

void try_move(Row *row, double temperature) {
	Row trial;
	double threshold = energy_of(row, &annealer.forecast) - temperature * log(uniform());
	int kind = below(MOVE_KINDS);
	while (!chance(MOVES[kind].odds)) kind = below(MOVE_KINDS);
	run.work++;
	copy_row(&trial, row);
	if (!MOVES[kind].make(&trial, credit_of(row))) return;
	annealer.tried[kind]++;
	Forecast forecast = annealer.forecast;
	foresee(&trial, &forecast);
	if (!(energy_of(&trial, &forecast) < threshold)) return;
	refresh_row(&walk, &trial);
	if (!(energy_of(&trial, &forecast) < threshold)) return;
	annealer.accepted[kind]++;
	annealer.forecast = forecast;
	copy_row(row, &trial);
}

// A large miss raises the usual one.
void visit(Row *row, double heat) {
	for (int t = 0; t < days; t++) find_shifts(annealer.table[t], &walk, row->buyer, t);
	foresee(row, &annealer.forecast);
	for (int move = 0; move < moves_for(row) && (move % 8 != 0 || progress() < 1); move++) {
		double scale = annealer.kind == DASH || annealer.kind == SELFISH ? miss_of(row) : annealer.usual_miss;
		try_move(row, heat * scale * square((moves_for(row) - move) / LONGEST));
	}
	publish(&walk, row);
	if (annealer.kind != SELFISH) annealer.usual_miss += max(miss_of(row) - 2 * annealer.usual_miss, 0) / buyers;
}

void begin_sweep(SweepKind kind) {
	double thrift = 1;
	for (int i = 0; i < buyers; i++) {
		annealer.prospect[i] = prospect_of(&walk.row[i], walk.row[i].is_lever);
		if (walk.row[i].is_lever) thrift = LEVER_THRIFT;
	}
	Auction auction = run_auction(annealer.prospect, thrift * annealer.usual_miss);
	for (int i = 0; i < buyers; i++) {
		double expected = kind == DASH ? 0 : RETUNE * miss_of(&walk.row[i]);
		if (kind == CAREFUL || walk.row[i].is_lever) expected = HUGE_VAL;
		annealer.retune_offset[i] = expected - control_cost(&annealer.prospect[i], 0);
	}
	annealer.worth = auction.excess > 0 ? auction.worth : 0;
	annealer.kind = kind;
	annealer.forecast = (Forecast){{0}, 0, debt_of(&walk)};
}

void sweep(SweepKind kind, int first, double heat, double stiffening) {
	begin_sweep(kind);
	for (Row *row = walk.row + first; row < walk.row + buyers; row++) {
		annealer.stiffness *= stiffening;
		settle(&walk, row);
		if (progress() < 1 && !(kind == DASH && row->is_lever)) visit(row, heat);
	}
	keep_if_better(&walk, &draft);
}

// One deep sweep with the pool shut. It aims under one point, or if selfish, far under the loss.
// It redraws the misses by chance, so later dashes keep more of the first rows.
void dash(SweepKind kind, int dashes) {
	annealer.usual_miss = kind == SELFISH ? annealer.usual_miss / 5000 : problem.point / buyers / (dashes + 1.2);
	annealer.stiffness = VAST;
	sweep(kind, kind == DASH ? (int)(buyers * pow(uniform(), 10.0 / dashes)) : 0, DASH_HEAT, 1);
}

bool may_go_on(double deadline) { return loss_of(&draft) >= 1 && progress() < deadline; }

// Sweeps cool as the pool stiffens: at first a debt of `loan` costs about all misses, at last a box costs one.
void run_cycle(int sweeps, double deadline) {
	double loan = pow(min(problem.boxes, problem.slack) + buyers, log_uniform(SOFT_POWER) / 2);
	double laxity = 1 + square(loan + fabs(debt_of(&walk))) / (3 * buyers);
	annealer.stiffness = annealer.usual_miss / laxity;
	for (int left = sweeps; left > 0 && may_go_on(deadline); left--)
		sweep(sweeps > FIRST_SWEEPS && 2 * left > sweeps ? HOPEFUL : CAREFUL, 0, HEAT * square(left),
			  pow(2 * laxity, 1.0 / sweeps / buyers));
	pay_debt(&walk);
	keep_if_better(&walk, &draft);
}

// Ever longer cycles alternate with dashes or, if boxes have worth, with overselling, to swap buyers.
void take_turn(int turn, double deadline) {
	double loss = loss_of(&draft);
	walk = draft;
	annealer.usual_miss = min(loss, FULL_SCORE) * problem.point / buyers;
	if (loss < FINEST * uniform()) {
		dash(DASH, turn / 2);
	} else if (turn % 2 == 0) {
		run_cycle(FIRST_SWEEPS + turn, deadline);
	} else if (annealer.worth > 0) {
		share_boxes(&walk, problem.boxes * (1 + pow(uniform(), 5)));
		run_cycle(FIRST_SWEEPS + 1, deadline);
	} else {
		bool selfish = loss > FULL_SCORE || (turn % 4 == 3 && problem.slack < problem.boxes);
		dash(selfish ? SELFISH : DASH, turn / 2);
	}
}

// ==== 12. Lever plans
// No move finds a lever, which pays only when dozens of sales are right at once. So a plan sells fractions of boxes
// to its levers, and leaves the rest to the auction. Its cost is the miss that it expects, smoothed, plus the harm of
// rounding. The scale is the least mean miss reached or planned.

typedef struct {
	Line multiplier; // of its last step
	double cost, worth;
	int levers;
	double mismatch[MOST_LEVERS]; // ln(room that a lever must leave / room that it does); or slack / room
	Prospect prospect[MAX_BUYERS];
	Row lever[MOST_LEVERS]; // sorted by buyer
} Plan;

void copy_plan(Plan *to, const Plan *from) {
	memcpy(to, from, offsetof(Plan, lever) + sizeof(Row) * (size_t)from->levers);
}

static struct {
	Market base; // plans are changes to it
	Prospect prospect[MAX_BUYERS];
	Line weight[MOST_LEVERS][MAX_DAYS];
	Line effect[MAX_DAYS], effect_per_shift[MAX_DAYS]; // a raised price makes a box do more
	double scale;
} model;

void build_model(const Market *market) {
	double effect[MAX_DAYS];
	model.base = *market;
	model.scale = loss_of(market) * problem.point / buyers;
	for (int i = 0; i < buyers; i++) {
		Row *row = &model.base.row[i];
		bool stuck = !row->is_lever && (room_of(row) == 0 || problem.limit[i] <= COARSE_LIMIT); // keeps its sales
		row->is_lever = false;
		if (!stuck) empty_row(row);
		settle(&model.base, row);
		model.prospect[i] = prospect_of(row, stuck);
		model.prospect[i].free_boxes = stuck ? 0 : problem.limit[i];
		find_effects(row, effect);
		for (int t = 0; t < days; t++) {
			model.effect[t][i] = (float)effect[t];
			model.effect_per_shift[t][i] = (float)(slope_of(row, t) / (row->day[t].room + 1) / row->day[t].factor);
		}
	}
}

INLINE double derive_sales(Row *row, double slack) {
	double mismatch = 0;
	for (int t = 0; t < days && t < row->fractional; t++) {
		Day *day = &row->day[t];
		double most = day->room / (day->room + 1);
		if (day->portion > most) set_portion(row, t, most);
		day->boxes = day->portion * (day->room + 1);
		double left = max(day->room - day->boxes, 0);
		if (t + 1 < row->fractional)
			day[1].room = left;
		else
			mismatch = log((day[1].room + 1) / (left + 1));
	}
	find_echoes(row);
	return row->fractional > days ? min(log((slack + 1) / (room_of(row) + 1)), 0) : mismatch;
}

INLINE void play_day(Plan *plan, int t, Line shift) {
	Line price, push = {0};
	memcpy(price, model.base.rough_price[t], sizeof price);
	for (int at = 0; at < plan->levers; at++) price[plan->lever[at].buyer] = (float)plan->lever[at].day[t].price;
	for (int at = 0; at < plan->levers; at++) {
		Row *row = &plan->lever[at];
		int i = row->buyer;
		row->day[t].push = model.base.row[i].day[t].push + push[i];
		advance(&row->day[t]);
		weigh(model.weight[at][t], i, t, price);
		add_scaled(push, model.weight[at][t], swing_of(row, t) - swing_of(&model.base.row[i], t), i, buyers);
	}
	for (int i = 0; i < buyers; i++) shift[i] += push[i] * model.base.growth[t][i];
}

// Levers are simulated; the rest are linear.
KERNEL(play_plan, (Plan * plan), plan) {
	Line shift = {0}, lowest = {0}, highest = {0};
	double slack = problem.slack;
	for (int at = 0; at < plan->levers; at++) {
		plan->mismatch[at] = derive_sales(&plan->lever[at], slack);
		slack = max(slack - room_of(&plan->lever[at]), 0);
	}
	for (int t = 0; t < days; t++) {
		for (int i = 0; i < buyers; i++) {
			float effect = model.effect[t][i] + model.effect_per_shift[t][i] * shift[i];
			lowest[i] = effect < lowest[i] ? effect : lowest[i];
			highest[i] = effect > highest[i] ? effect : highest[i];
		}
		play_day(plan, t, shift);
	}
	for (int i = 0; i < buyers; i++) {
		Prospect *prospect = &plan->prospect[i];
		*prospect = model.prospect[i];
		prospect->idle += shift[i];
		double margin = DISTRUST * (highest[i] - lowest[i]);
		prospect->effect[LOWER] = -lowest[i] - margin;
		prospect->effect[RAISE] = highest[i] - margin;
	}
	for (Row *row = plan->lever; row < plan->lever + plan->levers; row++) {
		replay_prices(row);
		plan->prospect[row->buyer] = prospect_of(row, true);
	}
}

typedef struct {
	double noise; // variance added to later errors
	double risk; // cost to the lever's way home
} Rounding;

// Rounding gives a sale a variance of 1/12, or about its boxes if tiny.
INLINE Rounding rounding_of(const Row *row, int t) {
	const Day *day = &row->day[t];
	double factor_variance = square(slope_of(row, t) / (day->room + 1)) * day->boxes / (1 + 12 * day->boxes);
	double noise = NOISE * square(day->price * problem.push_per_swing);
	double risk = HOMING_RISK * (row->day[0].price + model.scale) / (square(day->factor) + 1e-12);
	return (Rounding){noise * factor_variance, risk * factor_variance};
}

static const double FIRMNESS = 1e6, FREE_FIRMNESS = 4; // holds a room; damps a spare one

void appraise(Plan *plan) {
	double cost = 0, variance = square(SMOOTHING * model.scale);
	play_plan(plan);
	for (int i = 0, at = 0; i < buyers; i++) {
		plan->prospect[i].size = sqrt(square(plan->prospect[i].idle) + variance);
		if (at == plan->levers || plan->lever[at].buyer != i) continue;
		for (int t = 0; t < days && t < plan->lever[at].fractional; t++) {
			Rounding rounding = rounding_of(&plan->lever[at], t);
			variance += rounding.noise;
			cost += rounding.risk;
		}
		cost += model.scale * (LEVER_FEE + FIRMNESS * square(plan->mismatch[at++]) / 2);
	}
	Auction auction = run_auction(plan->prospect, model.scale);
	cost += auction.borne + auction.worth * auction.excess + SPARE_WORTH * model.scale * buyers; // stays positive
	plan->worth = auction.worth;
	plan->cost = min(cost, HUGE_VAL);
	run.work += 6 + 8 * plan->levers;
}

// ==== 13. Fitting a plan: damped Gauss-Newton
// The variables are unrounded portions. The outputs are each idle error, and each lever's -ln(room). Steps x change the
// outputs by d = sum(x * response), and the plan's cost by about
//     sum(slope * d + d^2 / (2 * softness)) + sum(x * expense + x^2 / (2 * give))
// where expense is the rise in rounding's harm. Outputs are fewer, so solve for their multipliers m:
//     (diag(softness) + sum(give * response * response')) * m = softness * slope - sum(give * expense * response)
//     x = -give * (response . m + expense)

typedef struct {
	Line response; // and last the expense, whose multiplier is 1
	double agility, give; // 1 / squared rates of ln(factor) and ln(room); that, damped
	Row *row;
	int day;
} Variable;

static struct {
	Line relay[MOST_LEVERS][MAX_DAYS];
	Line slope, softness;
	Variable variable[MOST_VARIABLES];
	int variables, outputs;
	Plan next;
} fit;

// A relay is all shifts from a unit of swing: by its pushes, by later levers, and by staying in the price.
INLINE void find_relay(const Plan *plan, int lever) {
	const Row *row = &plan->lever[lever];
	Line from_price = {0};
	from_price[row->buyer] = 1;
	for (int t = days - 1; t >= 0; t--) {
		float *relay = fit.relay[lever][t];
		memcpy(relay, from_price, sizeof(Line));
		for (int i = row->buyer; i < buyers; i++) relay[i] += model.weight[lever][t][i] * model.base.growth[t][i];
		for (int later = plan->levers - 1; later > lever; later--) {
			int i = plan->lever[later].buyer;
			relay[i] = from_price[i]; // a lever's growth is in its own relay
			add_scaled(relay, fit.relay[later][t], model.weight[lever][t][i], i, buyers);
		}
		add_scaled(from_price, relay, row->day[t].factor - 1, row->buyer, buyers);
	}
}

// Rates are derivatives by the portion. It changes its own sale's harm, and later ones' by leaving them less room.
INLINE void add_variables(const Plan *plan, int lever, double noise_cost) {
	const Row *row = &plan->lever[lever];
	double later_harm = 0;
	for (int t = (int)min(row->fractional, days) - 1; t >= 0; t--) {
		const Day *day = &row->day[t];
		double swing_rate = day->price * slope_of(row, t), room_rate = 1 / (1 - day->portion);
		double factor_rate = slope_of(row, t) * day->factor / (square(day->factor) + 1e-12);
		Variable *variable = &fit.variable[fit.variables++];
		for (int i = 0; i < WIDTH; i++) variable->response[i] = (float)swing_rate * fit.relay[lever][t][i];
		variable->response[buyers + lever] = (float)room_rate;
		variable->agility = 1 / (square(factor_rate) + square(room_rate));
		variable->row = &fit.next.lever[lever];
		variable->day = t;

		Rounding rounding = rounding_of(row, t);
		double harm = rounding.noise * noise_cost + rounding.risk;
		double own_rate = harm * problem.k[row->buyer][t] + rounding.risk * factor_rate;
		variable->response[fit.outputs] = (float)(2 * (later_harm * room_rate - own_rate));
		later_harm += harm;
	}
}

// An error's cost becomes the parabola just above it.
void fit_parabolas(const Plan *plan) {
	for (int i = 0; i < buyers; i++) {
		const Prospect *prospect = &plan->prospect[i];
		double steepness = (prospect->cost[LOWER] + prospect->cost[RAISE]) / 2;
		fit.slope[i] = (float)(prospect->cost[LOWER] - steepness + steepness * prospect->idle / prospect->size);
		fit.softness[i] = (float)(prospect->size / steepness);
	}
}

KERNEL(linearise, (const Plan *plan), plan) {
	double noise_cost = 0; // d cost / d variance
	fit.variables = 0;
	fit.outputs = buyers + plan->levers;
	fit_parabolas(plan);
	for (int i = buyers - 1, at = plan->levers - 1; at >= 0; i--) {
		if (plan->lever[at].buyer == i) {
			bool is_free = plan->lever[at].fractional > days && plan->mismatch[at] == 0;
			double curvature = (is_free ? FREE_FIRMNESS : FIRMNESS) * model.scale, room = room_of(&plan->lever[at]);
			fit.slope[buyers + at] = (float)(is_free ? plan->worth * (room + 1) : curvature * plan->mismatch[at]);
			fit.softness[buyers + at] = (float)(1 / curvature);
			find_relay(plan, at);
			add_variables(plan, at--, noise_cost);
		}
		noise_cost += 0.5 / fit.softness[i];
	}
}

// Builds and eliminates four rows at a time; the last column is minus the right side. A pivot row subtracts
// row * row' / pivot from those below, so it joins the responses, which are 0 before their buyers.
INLINE void solve_multipliers(void) {
	const float *lines[MOST_VARIABLES + WIDTH];
	float scale[MOST_VARIABLES + WIDTH], *multiplier = fit.next.multiplier;
	static Line matrix[WIDTH];
	int first = fit.next.lever[0].buyer, last = fit.outputs, count = 0;
	for (int top = first, at = fit.variables - 1; top < last; top += 4) {
		for (; at >= 0 && fit.variable[at].row->buyer < top + 4; at--) {
			lines[count] = fit.variable[at].response;
			scale[count] = (float)fit.variable[at].give;
			if (scale[count] > 0) count++;
		}
		sum_squares(matrix, lines, scale, count, top, last);
		for (int a = top; a < top + 4 && a < last; a++) {
			for (int b = top; b < a; b++) add_scaled(matrix[a], matrix[b], -matrix[b][a] / matrix[b][b], a, last + 1);
			matrix[a][a] = fit.softness[a] + (float)max(matrix[a][a], 0);
			matrix[a][last] -= fit.softness[a] * fit.slope[a];
			lines[count] = matrix[a];
			scale[count++] = -1 / matrix[a][a];
		}
	}
	memset(multiplier, 0, sizeof(Line));
	multiplier[last] = 1;
	for (int a = last - 1; a >= first; a--) multiplier[a] = -dot(matrix[a], multiplier, a, last + 1) / matrix[a][a];
}

INLINE double step_of(const Variable *variable) {
	return -variable->give * dot(variable->response, fit.next.multiplier, variable->row->buyer, fit.outputs + 1);
}

// Give shrinks where the multipliers push a portion to zero, so it solves twice. Steps apply to ln(factor).
KERNEL(take_step, (double damping), damping) {
	Variable *end = fit.variable + fit.variables;
	fit.next.multiplier[fit.outputs] = 1;
	for (int pass = 0; pass < 2; pass++) {
		for (Variable *variable = fit.variable; variable < end; variable++) {
			variable->give = variable->agility / damping;
			double drop = -step_of(variable), portion = variable->row->day[variable->day].portion;
			if (drop > 0) variable->give *= portion / (portion + drop);
		}
		solve_multipliers();
	}
	for (const Variable *variable = fit.variable; variable < end; variable++) {
		if (!(variable->give > 0)) continue;
		Row *row = variable->row;
		int t = variable->day;
		double factor = row->day[t].factor, change = step_of(variable) * slope_of(row, t);
		set_portion(row, t, portion_for(row, t, factor * exp(change / factor)));
	}
}

void fit_plan(Plan *plan, double goal, double damping) {
	appraise(plan);
	linearise(plan);
	for (int step = 0; step < 30 && fit.variables > 0 && plan->cost < HUGE_VAL && progress() < 1; step++) {
		copy_plan(&fit.next, plan);
		take_step(damping * model.scale);
		appraise(&fit.next);
		double gain = plan->cost - fit.next.cost;
		damping *= gain < 0 ? 7 : 0.42;
		if (gain < 0) continue;
		copy_plan(plan, &fit.next);
		if (gain < FIT_SETTLED * plan->cost || plan->cost - PACE * gain > goal) break;
		linearise(plan);
	}
}

// ==== 14. Finding a route
// A fit cannot take a factor through zero, so dynamic programming picks a route: each day's height, or multiple of the
// base price. Heights grow by a negative ratio, so an odd leap turns the sign.

enum { HEIGHTS = 112, HOME = HEIGHTS / 2 };

static struct {
	double slope[MAX_DAYS], curvature[MAX_DAYS]; // of the plan's cost, by the day's swing
	double room_cost; // of dividing the room by e
	float height[HEIGHTS], cost[MAX_DAYS + 1][HEIGHTS]; // least, to the end
	int leap[MAX_DAYS][HEIGHTS];
} route;

// Days interact and room runs out, so the costs are partly random. mean_size widens cured buyers' parabolas.
INLINE void find_swing_costs(const Plan *plan, const Row *row) {
	double caution = 1 / log_uniform(GUESS), gain = 0, mean_size = 0;
	for (int i = 0; i < buyers; i++) mean_size += plan->prospect[i].size / buyers;
	fit_parabolas(plan);
	for (int t = 0; t < days; t++) {
		Line shift;
		double slope = 0, curvature = 1 / VAST;
		find_shifts(shift, &model.base, row->buyer, t);
		for (int i = row->buyer; i < buyers; i++) {
			slope += shift[i] * fit.slope[i];
			curvature += caution * square(shift[i]) / (fit.softness[i] * (1 + mean_size / plan->prospect[i].size));
		}
		slope *= 2 * uniform();
		gain += square(slope) / curvature;
		route.slope[t] = slope - curvature * swing_of(row, t);
		route.curvature[t] = curvature;
	}
	route.room_cost = ROOM_COST * gain / days / log_uniform(GUESS);
}

INLINE void try_leap(const Row *base, int t, int leap) {
	double factor = base->day[t].factor * route.height[HOME + leap], portion = portion_for(base, t, factor);
	if (leap != 0 && (portion == 0 || portion > 0.85)) return;
	double swing = base->day[t].price * (factor - 1);
	float fixed = (float)(-route.room_cost * log(1 - portion)), linear = (float)(route.slope[t] * swing);
	float quadratic = (float)(route.curvature[t] * square(swing) / 2), *least = route.cost[t];
	for (int at = (int)max(-leap, 0), end = HEIGHTS - (int)max(leap, 0); at < end; at++) {
		float cost = route.cost[t + 1][at + leap] + fixed + route.height[at] * (linear + route.height[at] * quadratic);
		route.leap[t][at] = cost < least[at] ? leap : route.leap[t][at];
		least[at] = cost < least[at] ? cost : least[at];
	}
}

KERNEL(find_route, (const Plan *plan, Row *row), plan, row) {
	const Row *base = &model.base.row[row->buyer];
	double top = 8 + log_uniform(GUESS) * ROUTE_HEIGHT * model.scale / problem.push_per_swing / base->day[0].price;
	find_swing_costs(plan, row);
	for (int at = 0; at < HEIGHTS; at++) {
		route.height[at] = (float)pow(-pow(top, 1.0 / (int)HOME), at - HOME);
		route.cost[days][at] = (float)fabs(route.height[at] * base->day[days].price - base->day[0].price);
	}
	for (int t = days - 1; t >= 0; t--) {
		for (int at = 0; at < HEIGHTS; at++) route.cost[t][at] = HUGE_VALF;
		for (int leap = -HOME; leap < HOME; leap++) try_leap(base, t, leap);
	}
	for (int t = 0, at = HOME; t < days; t++) {
		set_portion(row, t, portion_for(row, t, base->day[t].factor * route.height[HOME + route.leap[t][at]]));
		at += route.leap[t][at];
	}
	row->is_lever = true;
	row->fractional = days + 1;
	run.work += 20;
}

// ==== 15. Varying a plan
// Add, drop, swap or reroute a lever.

// About how many swings it can afford.
double promise_of(int buyer) {
	return log(max(problem.limit[buyer] / COARSE_LIMIT, 1)) * fabs(problem.k[buyer][strongest_day(buyer, 0, days)]);
}

// A lever can only help later buyers.
int draw_buyer(const Plan *plan) {
	double power = PICKINESS * uniform(), total = 0, later_cost = 0;
	int buyer = -1;
	for (int i = buyers - 1; i >= 0; i--) {
		double odds = later_cost * pow(promise_of(i) / (problem.limit[i] * plan->worth / model.scale + 1), power);
		total += odds;
		if (total * uniform() < odds) buyer = i;
		later_cost += control_cost(&plan->prospect[i], 0);
	}
	return buyer;
}

void add_lever(Plan *plan) {
	int buyer = draw_buyer(plan), at = 0;
	while (at < plan->levers && plan->lever[at].buyer < buyer) at++;
	if (at == plan->levers || plan->lever[at].buyer != buyer) {
		if (buyer < 0 || plan->levers == MOST_LEVERS) return;
		memmove(&plan->lever[at + 1], &plan->lever[at], sizeof(Row) * (size_t)(plan->levers++ - at));
		plan->lever[at] = model.base.row[buyer];
	}
	find_route(plan, &plan->lever[at]);
}

void vary_plan(Plan *plan) {
	int at = below(plan->levers);
	if (plan->levers == 0 || chance(ADD_ODDS)) {
		add_lever(plan);
	} else if (chance(DROP_ODDS)) {
		for (plan->levers--; at < plan->levers; at++) plan->lever[at] = plan->lever[at + 1];
		if (below(2)) return;
		appraise(plan);
		add_lever(plan);
	} else {
		find_route(plan, &plan->lever[at]);
	}
}

// ==== 16. Racing plans
// One chain of variations is trapped by its first levers. So rivals take turns, and the dearest drop out.
// Their heat scales with the best cost, or its gain if less.

static struct {
	Plan plan[(int)WIDEST_BEAM + RIVALS], trial; // roughly by cost
	int beam_width, variations;
} planner;

void place_trial(int at) {
	for (; at > 0 && planner.plan[at - 1].cost > planner.trial.cost; at--)
		copy_plan(&planner.plan[at], &planner.plan[at - 1]);
	copy_plan(&planner.plan[at], &planner.trial);
}

void try_variation(int at, double temperature) {
	Plan *plan = &planner.plan[at], *trial = &planner.trial;
	appraise(plan);
	copy_plan(trial, plan);
	double threshold = plan->cost - temperature * log(uniform());
	vary_plan(trial);
	fit_plan(trial, threshold, DAMPING);
	if (trial->cost < threshold) place_trial(at);
	planner.variations++;
}

bool race_plans(double deadline) {
	static Plan best;
	build_model(&result);
	best.levers = 0;
	appraise(&best);
	for (int at = 0; at < RIVALS; at++) copy_plan(&planner.plan[at], &best);
	double start = progress(), left = 1, empty = best.cost;
	for (int turn = 0; left > 0 && (best.cost < WORTHWHILE * empty || progress() < start + GIVE_UP); turn++) {
		try_variation(turn % (int)rint(pow(RIVALS, square(left))),
					  RACE_HEAT * left * min(best.cost, empty - best.cost));
		left = (deadline - progress()) / fabs(deadline - start);
		if (planner.plan->cost >= best.cost) continue;
		best = planner.plan[0];
		model.scale = min(best.cost / buyers, model.scale);
		appraise(&best);
		if (best.cost <= FINEST * problem.point) break;
	}
	planner.plan[0] = best;
	return best.levers > 0 && best.cost < min(WORTHWHILE * empty, HOPELESS * loss_of(&result) * problem.point);
}

// ==== 17. Rounding a plan
// Rooms shrink, so late sales are the coarsest. Rounding goes backwards, and refits the finer sales to make up for it.
// Two whole rooms fix a sale, and the mismatch makes earlier days leave just that room. A beam keeps both up and down.

void round_room(Row *row, double bias) {
	Day *day = &row->day[--row->fractional];
	double limit = problem.limit[row->buyer];
	if (row->fractional == days) {
		day->room = clamp(rint(day->room + bias), 0, min(limit, problem.slack));
		return;
	}
	double room = (day[1].room + 1) / (1 - day->portion) - 1 + bias;
	bool is_first_sale = day->room > limit - 0.5;
	day->room = is_first_sale ? limit : clamp(rint(room), day[1].room, limit);
	day->boxes = day->room - day[1].room;
	set_portion(row, row->fractional, day->boxes / (day->room + 1));
}

void branch(int lever, int t, double deadline) {
	static Plan parent[WIDEST_BEAM + 1];
	Row *row = &planner.trial.lever[lever];
	int parents = planner.beam_width;
	for (int at = 0; at < parents; at++) copy_plan(&parent[at], &planner.plan[at]);
	planner.beam_width = 0;
	for (int at = 0; at < parents && planner.beam_width < WIDEST_BEAM; at++) {
		if (at > 0 && parent[at].cost == parent[at - 1].cost) continue;
		for (int up = 0; up < 2; up++) {
			copy_plan(&planner.trial, &parent[at]);
			while (row->fractional > t + 1) round_room(row, 0);
			round_room(row, up - 0.5);
			fit_plan(&planner.trial, parent->cost, ROUNDING_DAMPING);
			place_trial(planner.beam_width++);
		}
		if (progress() > deadline) break;
	}
}

double coarseness_of(const Row *row) {
	double squares = row->fractional / VAST; // 0 only if whole
	for (int t = 0; t < days && t < row->fractional; t++) {
		Rounding rounding = rounding_of(row, t);
		squares += square(rounding.noise * (buyers - row->buyer) / model.scale + rounding.risk);
	}
	return min(squares, VAST);
}

// Days share the time. One that is empty, or has too little, gets the nearest room.
void round_plan(double deadline) {
	const Plan *best = planner.plan;
	double fit_time = 0;
	planner.beam_width = 1;
	for (int left = best->levers * (days + 1); left > 0;) {
		int lever = 0;
		for (int at = 1; at < best->levers; at++)
			if (coarseness_of(&best->lever[at]) > coarseness_of(&best->lever[lever])) lever = at;
		int t = best->lever[lever].fractional;
		double start = progress(), share = (deadline - start) / left, span = 0;
		do {
			t--;
			left--;
			span += share;
		} while (t > 0 && (span < 2 * fit_time || (t < days && best->lever[lever].day[t].boxes == 0)));
		branch(lever, t, start + span);
		fit_time = (progress() - start) / planner.beam_width;
	}
}

// ==== 18. The search
// A stage alters the draft for run_stage. A pass plans levers.

void log_stage(const char *name, double loss) {
	if (run.verbose) fprintf(stderr, "%.3f s: %s, loss %.1f\n", seconds_used(), name, loss);
}

void run_stage(const char *name, int first_turn, double deadline) {
	pay_debt(&draft);
	for (int turn = first_turn; may_go_on(deadline); turn++) take_turn(turn, deadline);
	keep_if_better(&draft, &result);
	log_stage(name, loss_of(&draft));
	draft = result;
}

double after_part_of_rest(double part) { return progress() + part * (1 - progress()); }

bool run_pass(double part) {
	Plan *plan = planner.plan;
	bool can_plan = false;
	for (int i = 0; i + 1 < buyers; i++) can_plan |= promise_of(i) * problem.push_per_swing > 0;
	if (!can_plan || !race_plans(after_part_of_rest(part))) {
		log_stage(can_plan ? "planning gives up: no plan pays" : "planning gives up: no buyer can be a lever",
				  loss_of(&result));
		return false;
	}
	round_plan(after_part_of_rest(ROUNDING * part));
	log_stage("forecast of the plan", plan->cost / problem.point);
	draft = model.base;
	for (int at = 0; at < plan->levers; at++) draft.row[plan->lever[at].buyer] = plan->lever[at];
	share_boxes(&draft, problem.boxes);
	run_stage("levers", 0, after_part_of_rest(PASS_ANNEALING));
	return true;
}

void improve(void) {
	log_stage("back-loaded", loss_of(&result));
	draft = result;
	bool scarce = share_boxes(&draft, problem.boxes);
	run_stage("direct control", scarce ? 0 : 1, scarce ? SCARCE_END : SPARE_END);
	double part = max(scarce ? FIRST_RACE - 2 * progress() : 0, LATER_RACE); // less on a slow judge
	while (loss_of(&result) > FINEST && progress() < LAST_PASS && run_pass(part)) part = LATER_RACE;
	run_stage("polish", 0, 1);
}

// ==== 19. The command line

void report(void) {
	for (int kind = 0; kind < MOVE_KINDS; kind++)
		fprintf(stderr, "%s moves: %.0f tried, %.0f accepted\n", MOVES[kind].name, annealer.tried[kind],
				annealer.accepted[kind]);
	double score = max(floor(FULL_SCORE - loss_of(&result)), 0);
	fprintf(stderr, "lever sets: %d tried\nscore: %.0f\n", planner.variations, score);
}

double option_value(char **words, double low, bool whole) {
	double value = words[1] ? parse_number(words[1]) : -1;
	if (value >= low && value <= 1e15 && (!whole || value == floor(value))) return value;
	fprintf(stderr, "solution: %s needs a %snumber from %g to 1e15\n", *words, whole ? "whole " : "", low);
	exit(EXIT_USAGE);
}

void read_options(char **words) {
	run.seconds = DEFAULT_SECONDS;
	run.random = 1;
	for (; *words; words++) {
		if (!strcmp(*words, "--time"))
			run.seconds = max(option_value(words++, 0, false), 1e-9);
		else if (!strcmp(*words, "--seed"))
			run.random = (uint64_t)option_value(words++, 0, true);
		else if (!strcmp(*words, "--steps"))
			run.steps = option_value(words++, 1, true);
		else if (!strcmp(*words, "--verbose"))
			run.verbose = true;
		else if (!strcmp(*words, "--help") || !strcmp(*words, "-h")) {
			printf("usage: solution [OPTION]... < INPUT > SCHEDULE\n"
				   "  --time SECONDS  stop this long after the start (default %g)\n"
				   "  --seed N        seed the random numbers (default 1)\n"
				   "  --steps N       stop after about N moves of work, not by the clock\n"
				   "  --verbose       report stages, moves and the score on stderr\n",
				   DEFAULT_SECONDS);
			exit(EXIT_SUCCESS);
		} else {
			fprintf(stderr, "solution: unknown option '%s' (give the input as < FILE, or see --help)\n", *words);
			exit(EXIT_USAGE);
		}
	}
}

// Wall time is safe under any judge. Finishing gets six simulations.
void start_search(void) {
	double before = seconds_used();
	back_load(&result);
	run.start = seconds_used();
	run.span = max(run.seconds - run.start - 6 * (run.start - before), 0.03 * run.seconds);
}

int main(int argc, char **argv) {
#ifdef SIGPIPE
	signal(SIGPIPE, SIG_IGN);
#endif
	run.last_reading = read_clock();
	read_options(argv + (argc > 0));
	read_problem();
	start_search();
	improve();
	if (run.verbose) report();
	for (int t = 0; t < days; t++)
		for (int i = 0; i < buyers; i++) printf("%d%c", (int)result.row[i].day[t].boxes, i + 1 < buyers ? ' ' : '\n');
	if (fflush(stdout) == 0 && !ferror(stdout)) return EXIT_SUCCESS;
	perror("solution: cannot write the schedule");
	return EXIT_OUTPUT;
}
