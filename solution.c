/* Market Optimization: sell exactly c boxes to n buyers over T days so that every price ends where it began.
 *
 * Each day, price = price * factor + push + echo. In the statement's symbols, boxes is Q, left or room is R,
 * portion is Q / (R + 1), factor is 2 + eps - exp(-k * portion), swing is D, push is the alpha sum, and
 * echo is the beta sum. A buyer's error is its last price less its first, and growth is what a unit
 * added to its price on some day has become by the end.
 *
 * Sections 1 to 6 read and simulate. A knapsack shares out the boxes (7), and the annealer (8 to 10) moves them.
 * The planner (11 to 15) adds levers: buyers whose prices are thrown far out, swung and brought home, so that
 * their pushes correct everyone after them. Section 16 runs the stages. The README has the equations.
 */
#ifdef __clang__
#pragma float_control(precise, on) // even under -Ofast
#else
#pragma GCC optimize("O3", "no-fast-math", "no-trapping-math", "fp-contract=fast")
#endif
#define _POSIX_C_SOURCE 200809L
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
#ifndef _WIN32
#include <poll.h>
#endif

// ==== 1. Tunables: see the README ====

// clang-format off
static const double
	DEFAULT_SECONDS = 3.7,
	DOUBT = 1e-14,
	DIRECT_END = 0.04,
	SPARE_END = 0.25,
	GIVE_UP = 0.25,
	SCARCE_PLAN = 0.72,
	SPARE_PLAN = 0.25,
	CLOSE = 1000,
	HASTE = 0.2,
	ROUND_SPAN = 0.33,
	LAST_PLAN = 0.9,
	MOVES_END = 0.99,

	CURVE_STEPS = 40,
	CURVE_PORTION = 0.05,
	THRIFT = 0.02,
	EXPLOSION = 30,
	LATE_BIAS = 3,
	SELFISH_HEAT = 3,
	HEAT = 0.05,
	DASH_HEAT = 30000,
	DASH_AIM = 1e-3,
	WIDEST_AIM = 2000,
	PATIENCE = 100,
	SHORTEST = 16,
	LONGEST = 5000,
	FIRST_SWEEPS = 5,
	SOFTEST = 3,
	SOFT_POWER = 2.7,
	STIFFEST = 2,
	CREDIT = 4,
	REPAYMENT = 0.25,
	POOL_ODDS = 0.45,
	AIM_STEPS = 6,
	RETUNE = 2,
	SPARE_WORTH = 0.1,

	DISTRUST = 0.055,
	WORTHWHILE = 0.93,
	COARSE_LIMIT = 30,
	NOISE = 0.1,
	HOMING_RISK = 0.04,
	MAX_PORTION = 0.95,
	SMOOTHING = 0.13,
	RESCALE = 0.7,
	FINEST = 5,
	FIT_STEPS = 30,
	FIT_SETTLED = 0.002,
	PACE = 25,
	DAMPING = 80,
	EASE = 0.45,
	MISMATCH_COST = 1e6,
	ROUTE_HEIGHT = 60,
	ROUTE_PORTION = 0.75,
	LEAST_THROW = 1.4,
	WINDOW_ODDS = 0.75,
	WINDOW_WIDTH = 0.4,
	EARLY_ODDS = 0.4,
	WINDOW_DEPTH = 10,
	RESTART_ODDS = 0.01,
	DROP_ODDS = 0.5,
	CANDIDATES = 120,
	WINDOW_HEAT = 0.03,
	LEVER_HEAT = 0.2,
	EFFORT = 0.3,
	LEAST_FITS = 3;

enum {
	LOTS = 2000,
	MOST_OFFERS = 48,
	MOST_LEVERS = 16,
	WIDEST_BEAM = 128,
};
// clang-format on

// ==== 2. Time and chance ====

static struct {
	double seconds, steps; // the budget: steps if set, or else seconds
	double elapsed, work, last_reading;
	uint64_t random;
	bool verbose;
} run;

static double read_clock(void) {
#ifndef _WIN32
	struct timespec now;
	if (clock_gettime(CLOCK_MONOTONIC, &now) == 0) return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
#endif
	return (double)clock() / CLOCKS_PER_SEC; // wall time, on Windows
}

// The part of the budget that is spent: the unit of deadlines.
static double progress(void) {
	double now = read_clock();
	if (now > run.last_reading) run.elapsed += now - run.last_reading;
	run.last_reading = now;
	return run.steps > 0 ? run.work / run.steps : run.elapsed / run.seconds;
}

static double uniform(void) {
	run.random = run.random * 6364136223846793005U + 1442695040888963407U;
	return ((double)(int64_t)(run.random >> 24) + 0.5) / 1099511627776.0;
}

static int below(int count) { return (int)(uniform() * count); }
static bool chance(double odds) { return uniform() < odds; }

static double smaller(double a, double b) { return a < b ? a : b; } // b if one is NaN
static double larger(double a, double b) { return a > b ? a : b; }
static double clamp(double x, double low, double high) { return smaller(larger(x, low), high); }
static double square(double x) { return x * x; }

// ==== 3. The problem ====

enum { MAX_BUYERS = 100, MAX_DAYS = 100, MAX_TOKEN = 400, EXIT_INPUT = 1, EXIT_USAGE = 2, EXIT_OUTPUT = 3 };

// A float for each buyer, and room for a fit's other outputs.
enum { WIDTH = (MAX_BUYERS + (int)MOST_LEVERS) / 16 * 16 + 32, MOST_VARIABLES = (int)MOST_LEVERS * MAX_DAYS };
typedef float Line[WIDTH] __attribute__((aligned(32)));

static struct {
	Line alpha_from[MAX_BUYERS][MAX_DAYS]; // [j][day][i], on later buyers i
	double alpha[MAX_BUYERS][MAX_DAYS][MAX_BUYERS]; // [i][day][j], from earlier buyers j
	double k[MAX_BUYERS][MAX_DAYS], eps[MAX_BUYERS][MAX_DAYS];
	double beta[2 * MAX_DAYS + 1]; // [MAX_DAYS + lag], zero unless lag >= 1
	double first_price[MAX_BUYERS], limit[MAX_BUYERS], boxes;
	double slack; // the room left when all boxes are sold
	double point; // the error that loses one point
	double alpha_size;
} problem;
static int buyers, days;

typedef struct {
	bool wide; // UTF-16, whose zero bytes are dropped
	long next, count;
	long newlines, line;
	char token[MAX_TOKEN + 1];
	unsigned char buffer[1 << 20]; // only a file can fill it
} Reader;

static bool refill(Reader *input) {
	while ((input->count = (long)read(0, input->buffer, sizeof input->buffer)) < 0) {
		if (errno != EINTR && errno != EAGAIN) {
			perror("solution: cannot read the input");
			exit(EXIT_INPUT);
		}
#ifndef _WIN32
		struct pollfd waiting = {0, POLLIN, 0};
		poll(&waiting, 1, -1);
#endif
	}
	input->next = 0;
	return input->count > 0;
}

static inline int next_byte(Reader *input) {
	int code = input->next < input->count || refill(input) ? input->buffer[input->next++] : EOF;
	input->newlines += code == '\n';
	return code;
}

// High bytes before the first token are a byte-order mark.
static int read_token(Reader *input) {
	int code = ' ', length = 0;
	for (; isspace(code) || (input->wide && !code) || (!input->line && code >= 0xBB); code = next_byte(input))
		input->wide |= code >= 0xFE;
	if (code != EOF || !input->line) input->line = input->newlines + 1;
	for (; code != EOF && !isspace(code) && length < MAX_TOKEN; code = next_byte(input))
		if (code || !input->wide) input->token[length++] = (char)(code > ' ' && code <= '~' ? code : '?');
	input->token[length] = '\0';
	return length;
}

// Looks only at what is there: a pipe or terminal may stay open.
static void warn_of_trailing_text(Reader *input) {
	int code = ' ';
	while (code <= ' ' && (input->next < input->count || input->count == sizeof input->buffer)) code = next_byte(input);
	if (code > ' ')
		fprintf(stderr, "solution: line %ld: warning: ignoring text after the last value\n", input->newlines + 1);
}

static double parse_number(const char *text) {
	char *end = NULL;
	double value = strtod(text, &end);
	return end == text || *end || strpbrk(text, "xX") || !(fabs(value) < HUGE_VAL) ? HUGE_VAL : value;
}

static void refuse(const Reader *input, const char *name, const char *kind) {
	const char *token = input->token, *note = strlen(token) > 24 ? "..." : "";
	if (strchr(token, '?')) note = " (not plain text)";
	if (strchr(token, ',')) note = " (use decimal points and spaces, not commas)";
	fprintf(stderr, "solution: line %ld: expected %s (%s), found %.24s%s\n", input->line, name, kind,
			*token ? token : "the end of the input", note);
	exit(EXIT_INPUT);
}

static double read_real(Reader *input, const char *name) {
	double value = read_token(input) < MAX_TOKEN ? parse_number(input->token) : HUGE_VAL;
	if (value == HUGE_VAL) refuse(input, name, "a finite number");
	return value;
}

static double read_whole(Reader *input, const char *name, double low, double high) {
	double value = read_real(input, name);
	char kind[64];
	snprintf(kind, sizeof kind, "a whole number from %.0f to %.0f", low, high);
	if (value < low || value > high || value != floor(value)) refuse(input, name, kind);
	return value;
}

// A fast path for the form "-0.12345 ".
static double read_coefficient(Reader *input, const char *name) {
	if (input->next + 9 > input->count) return read_real(input, name);
	int minus = input->buffer[input->next] == '-', digits = 0;
	const unsigned char *text = input->buffer + input->next + minus;
	if (text[1] != '.' || text[7] != ' ') return read_real(input, name);
	for (int at = 0; at < 7; at++) {
		if (at == 1) continue;
		if (text[at] < '0' || text[at] > '9') return read_real(input, name);
		digits = digits * 10 + text[at] - '0';
	}
	input->next += minus + 8;
	input->line = input->newlines + 1;
	return (1 - 2 * minus) * digits / 1e5;
}

static void read_buyers(Reader *input) {
	long boxes_line = input->line;
	double room = 0;
	for (int i = 0; i < buyers; i++) {
		problem.first_price[i] = read_whole(input, "a price P", 1, 1e15);
		problem.limit[i] = read_whole(input, "a limit L", 0, 1e9);
		problem.point += problem.first_price[i] / 1e6;
		room += problem.limit[i];
	}
	problem.slack = room - problem.boxes;
	if (problem.slack >= 0) return;
	fprintf(stderr, "solution: line %ld: expected c (at most the sum of limits, %.0f), found %.0f\n", boxes_line, room,
			problem.boxes);
	exit(EXIT_INPUT);
}

static void read_alpha(Reader *input) {
	double squares = 0;
	for (int i = 1; i < buyers; i++)
		for (int j = 0; j < i; j++)
			for (int t = 0; t < days; t++) {
				double alpha = problem.alpha[i][t][j] = read_coefficient(input, "alpha");
				problem.alpha_from[j][t][i] = (float)alpha;
				squares += square(alpha);
			}
	problem.alpha_size = sqrt(2 * squares / days) / buyers;
}

static void read_problem(Reader *input) {
	buyers = (int)read_whole(input, "n", 1, MAX_BUYERS);
	days = (int)read_whole(input, "T", 1, MAX_DAYS);
	problem.boxes = read_whole(input, "c", 0, 1e9);
	read_buyers(input);
	for (int i = 0; i < buyers * days; i++) problem.k[i / days][i % days] = read_coefficient(input, "k");
	for (int i = 0; i < buyers * days; i++) problem.eps[i / days][i % days] = read_coefficient(input, "eps");
	read_alpha(input);
	for (int lag = 1; lag <= days; lag++) problem.beta[MAX_DAYS + lag] = read_real(input, "beta");
	warn_of_trailing_text(input);
}

// ==== 4. Kernels ====
// Only `weigh` decides a score, so floats will do for the rest.

// A KERNEL is built plain and for AVX2, with its INLINE callees.
#define INLINE __attribute__((always_inline)) static inline
#if defined(__x86_64__) && !defined(_WIN32) && !defined(PORTABLE)
#define KERNEL(name, parameters, ...) \
	INLINE void name##_body parameters; \
	__attribute__((target("avx2,fma"))) static void name##_avx2 parameters { name##_body(__VA_ARGS__); } \
	static void name parameters { \
		(__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") ? name##_avx2 : name##_body)(__VA_ARGS__); \
	} \
	INLINE void name##_body parameters
#else
#define KERNEL(name, parameters, ...) static void name parameters
#endif

typedef double Four __attribute__((vector_size(32), aligned(8), may_alias));
typedef float Eight __attribute__((vector_size(32), may_alias));
typedef uint64_t FourBits __attribute__((vector_size(32)));
typedef uint32_t EightBits __attribute__((vector_size(32)));
#define FOUR(first) (*(Four *)&(first))
#define EIGHT(first) (*(Eight *)&(first))

// The sum of alpha * swing / ln(max(e, |own - price|)). The README derives the logarithm.
INLINE double weigh(int buyer, int t, double own, const double *price, const double *swing) {
	const uint64_t euler = 0x4005BF0A8B145769, root_half = 0x3FE6A09E667F3BCD, two_to_52 = 0x4330000000000000;
	Four sum = {0};
	for (int j = 0; j < buyer; j += 4) {
		FourBits excess = ((FourBits)(own - FOUR(price[j])) & INT64_MAX) - euler;
		FourBits gap = euler + (excess & ((excess >> 63) - 1));
		FourBits power = (gap - root_half) >> 52;
		Four m = (Four)(gap - (power << 52)), s = (m - 1) / (m + 1), series = {0};
		for (int odd = 17; odd > 0; odd -= 2) series = series * (s * s) + 2.0 / odd;
		Four logarithm = ((Four)(power | two_to_52) - 0x1p52) * log(2) + s * series;
		sum += FOUR(problem.alpha[buyer][t][j]) * FOUR(swing[j]) / logarithm;
	}
	return sum[0] + sum[1] + sum[2] + sum[3];
}

// The pushes from a unit swing of `buyer`.
INLINE void weigh_roughly(Line weight, int buyer, int t, const Line price) {
	const uint32_t euler = 0x402DF854, one = 0x3F800000, two_to_23 = 0x4B000000;
	for (int i = buyer / 8 * 8; i < buyers; i += 8) {
		EightBits excess = ((EightBits)(price[buyer] - EIGHT(price[i])) & INT32_MAX) - euler;
		EightBits gap = euler + (excess & ((excess >> 31) - 1)), power = (gap - one) >> 23;
		Eight x = (Eight)(gap - (power << 23)) - 1, fraction = x * (0.9862F + x * (-0.40798F + x * 0.11493F));
		Eight logarithm = ((Eight)(power | two_to_23) - 0x1p23F) * 0.693147F + fraction;
		EIGHT(weight[i]) = EIGHT(problem.alpha_from[buyer][t][i]) / logarithm;
	}
}

// These two work in eights, so `line` must be zero just outside the range.
INLINE void add_scaled(Line sum, const Line line, double scale, int from, int to) {
	for (int j = from / 8 * 8; j < to; j += 8) EIGHT(sum[j]) += (float)scale * EIGHT(line[j]);
}

INLINE float dot(const Line other, const Line line, int from, int to) {
	Eight sum = {0};
	for (int j = from / 8 * 8; j < to; j += 8) sum += EIGHT(other[j]) * EIGHT(line[j]);
	return (sum[0] + sum[1] + sum[2] + sum[3]) + (sum[4] + sum[5] + sum[6] + sum[7]);
}

// Four rows, from `top`, of the sum of weight * line * line'.
INLINE void sum_products(Line *matrix, const float **lines, const float *weight, int count, int top, int last) {
	for (int j = top / 8 * 8; j <= last; j += 16) {
		Eight tile[8] = {{0}};
		for (int r = 0; r < count; r++)
			for (int at = 0; at < 8; at++)
				tile[at] += lines[r][top + at / 2] * (weight[r] * EIGHT(lines[r][j + at % 2 * 8]));
		for (int at = 0; at < 8; at++) EIGHT(matrix[top + at / 2][j + at % 2 * 8]) = tile[at];
	}
}

// ==== 5. The incremental simulator ====
// A buyer's own price hardly changes the pushes on it. With those frozen, a move costs O(T), not O(nT).

enum { POOL = MAX_DAYS }; // in place of a day: outside the row

typedef struct {
	double price, factor, push, echo, portion;
	double boxes, left; // whole numbers, except in a plan
} Day;

// A buyer's sales and prices. day[days] holds the final price and room.
typedef struct {
	int buyer;
	bool is_lever;
	int whole_from; // in a plan: the first whole room, or days + 1
	double error;
	Day day[MAX_DAYS + 1];
} Row;

static void copy_row(Row *to, const Row *from) {
	memcpy(to, from, offsetof(Row, day) + sizeof(Day) * (size_t)(days + 1));
}
static double room_of(const Row *row) { return row->day[days].left; }
static double sold_by(const Row *row) { return problem.limit[row->buyer] - room_of(row); }
static double swing_of(const Row *row, int t) { return row->day[t + 1].price - row->day[t].price; }

static double factor_of(const Row *row, int t, double portion) {
	return 1 + problem.eps[row->buyer][t] + (portion > 0 ? 1 - exp(-problem.k[row->buyer][t] * portion) : 0);
}

static void set_portion(Row *row, int t, double portion) {
	row->day[t].portion = portion;
	row->day[t].factor = factor_of(row, t, portion);
}

static double portion_for(const Row *row, int t, double factor) {
	double decay = larger(1 + factor_of(row, t, 0) - factor, 1e-9), k = problem.k[row->buyer][t];
	return k != 0 ? clamp(-log(decay) / k, 0, MAX_PORTION) : 0;
}

// d factor / d portion
static double slope_of(const Row *row, int t) {
	return problem.k[row->buyer][t] * (2 + problem.eps[row->buyer][t] - row->day[t].factor);
}

// Of one box sold on day t, by the day that hears it.
static const double *echo_of(int t) { return problem.beta + MAX_DAYS - t; }

INLINE void advance(Row *row, int t) {
	Day *day = &row->day[t];
	day[1].price = day->price * day->factor + (day->push + day->echo);
	row->error = day[1].price - row->day[0].price;
}

static void replay_prices(Row *row) {
	for (int t = 0; t < days; t++) advance(row, t);
}

static void empty_row(Row *row) {
	for (int t = 0; t <= days; t++) {
		row->day[t].left = problem.limit[row->buyer];
		row->day[t].boxes = row->day[t].echo = 0;
		if (t < days) set_portion(row, t, 0);
	}
	replay_prices(row);
}

static bool move_boxes(Row *row, int from, int to, double amount) {
	if (amount == 0 || from == to) return false;
	if (from != POOL) row->day[from].boxes -= amount;
	if (to != POOL) row->day[to].boxes += amount;
	for (int t = from < to ? from : to; t < days; t++) {
		Day *day = &row->day[t];
		day->echo += amount * (echo_of(to)[t] - echo_of(from)[t]);
		day[1].left = day->left - day->boxes;
		bool resized = day->boxes > 0 && (t <= from || t <= to);
		if (resized || t == from || t == to) set_portion(row, t, day->boxes / (day->left + 1));
	}
	replay_prices(row);
	return true;
}

// effect[t]: the derivative of the error by the boxes on day t.
KERNEL(find_effects, (const Row *row, double *effect), row, effect) {
	double growth = 1, through_room = 0;
	memset(effect, 0, sizeof(double) * MAX_DAYS);
	for (int t = days - 1; t >= 0; t--) {
		double sale = growth * row->day[t].price * slope_of(row, t) / (row->day[t].left + 1);
		for (int earlier = 0; earlier < t; earlier++) effect[earlier] += growth * echo_of(earlier)[t];
		effect[t] += sale + through_room;
		through_room += sale * row->day[t].portion;
		growth *= row->day[t].factor;
	}
}

static int best_day(const double *effect, double error) {
	int day = 0;
	for (int t = 1; t < days; t++)
		if (fabs(error + effect[t]) < fabs(error + effect[day])) day = t;
	return day;
}

static void sell_for_factor(Row *row, int t, double factor) {
	move_boxes(row, POOL, t, smaller(rint(portion_for(row, t, factor) * (row->day[t].left + 1)), room_of(row)));
}

static int strongest_day(int buyer, int from, int to) {
	for (int t = from; t < to && t < days; t++)
		if (problem.k[buyer][t] < problem.k[buyer][from]) from = t;
	return from;
}

// A flip is two negative factors, one on each side of `split`. It can raise a price for few boxes.
static void flip(Row *row, int split) {
	int back = strongest_day(row->buyer, split, days);
	empty_row(row);
	sell_for_factor(row, strongest_day(row->buyer, 0, split), -sqrt(fabs(row->day[0].price / row->day[days].price)));
	sell_for_factor(row, back, row->day[back].factor * row->day[0].price / row->day[days].price);
}

// ==== 6. The market ====
// A buyer depends only on earlier ones, so settling the rows in order makes them all exact.

typedef struct {
	Line rough_price[MAX_DAYS], growth[MAX_DAYS]; // [day][buyer], like the next two
	double price[MAX_DAYS][MAX_BUYERS], swing[MAX_DAYS][MAX_BUYERS];
	double doubt[MAX_BUYERS]; // what the scorer's rounding could add to an error
	bool has_levers;
	Row row[MAX_BUYERS];
} Market;

KERNEL(refresh_row, (const Market *market, Row *row), market, row) {
	for (int t = 0; t < days; t++) {
		row->day[t].push = weigh(row->buyer, t, row->day[t].price, market->price[t], market->swing[t]);
		advance(row, t);
	}
}

static void publish(Market *market, const Row *row) {
	double growth = 1, magnified = 0;
	for (int t = days - 1, i = row->buyer; t >= 0; t--) {
		market->price[t][i] = row->day[t].price;
		market->rough_price[t][i] = (float)row->day[t].price;
		market->swing[t][i] = clamp(swing_of(row, t), -1e300, 1e300); // 0 * inf is NaN
		market->growth[t][i] = (float)growth;
		magnified += fabs(row->day[t].price * growth);
		growth *= row->day[t].factor;
	}
	market->doubt[row->buyer] = DOUBT * magnified;
}

static void settle(Market *market, Row *row) {
	refresh_row(market, row);
	publish(market, row);
}

static void settle_all(Market *market) {
	for (int i = 0; i < buyers; i++) settle(market, &market->row[i]);
}

static double total_error(const Market *market) {
	double total = 0;
	for (int i = 0; i < buyers; i++) total += fabs(market->row[i].error) + market->doubt[i];
	return smaller(total, HUGE_VAL);
}

static double loss_of(const Market *market) { return total_error(market) / problem.point; }

static double debt_of(const Market *market) {
	double debt = -problem.boxes;
	for (int i = 0; i < buyers; i++) debt += sold_by(&market->row[i]);
	return debt;
}

static void back_load(Market *market) {
	double unsold = problem.boxes;
	for (int i = 0; i < buyers; i++) {
		Row *row = &market->row[i];
		row->buyer = i;
		row->day[0].price = problem.first_price[i];
		empty_row(row);
		move_boxes(row, POOL, days - 1, smaller(unsold, problem.limit[i]));
		unsold -= sold_by(row);
		settle(market, row);
	}
}

static void keep_if_better(const Market *market, Market *best) {
	if (debt_of(market) == 0 && (debt_of(best) != 0 || loss_of(market) < loss_of(best))) *best = *market;
}

static bool at_ceiling(const Market *market) { return debt_of(market) == 0 && loss_of(market) < 1; }

// ==== 7. Sharing the boxes ====
// Curing a small buyer outright can beat half curing a large one, and no small move finds that.
// So each buyer offers rows with more and more boxes, and a knapsack picks one offer from each.

typedef struct {
	int offers[MAX_BUYERS];
	Row offer[MOST_OFFERS][MAX_BUYERS];
	double least[MAX_BUYERS + 1][LOTS + 1];
	int choice[MAX_BUYERS][LOTS + 1];
} Knapsack;

static void add_offer(Knapsack *sack, const Row *row) {
	int *count = &sack->offers[row->buyer];
	if (*count > 0 && sold_by(row) == 0) return;
	int at = *count < MOST_OFFERS ? (*count)++ : *count - 1 - below(MOST_OFFERS / 3);
	copy_row(&sack->offer[at][row->buyer], row);
}

static void try_offer(Knapsack *sack, Row *row, const Row *trial) {
	double box_cost = THRIFT * fabs(sack->offer[0][row->buyer].error) / (problem.limit[row->buyer] + 1);
	add_offer(sack, trial);
	if (fabs(trial->error) + box_cost * (sold_by(trial) - sold_by(row)) < fabs(row->error)) copy_row(row, trial);
}

static void trace_offers(Knapsack *sack, Row *row) {
	Row trial = *row;
	double effect[MAX_DAYS];
	for (int steps = (int)CURVE_STEPS, tries = 2 * steps; steps > 0 && tries-- > 0;) {
		find_effects(&trial, effect);
		int day = best_day(effect, trial.error);
		double most = smaller(problem.boxes - sold_by(&trial), ceil(room_of(&trial) * CURVE_PORTION));
		if (most < 1 || !(fabs(trial.error + effect[day]) < fabs(trial.error))) break;
		double boxes = clamp(rint(-trial.error / effect[day] / steps), 1, most);
		move_boxes(&trial, POOL, day, boxes);
		if (boxes < most) steps--;
		if (tries % 3 == 0) try_offer(sack, row, &trial);
	}
	try_offer(sack, row, &trial);
	if (days == 1) return;
	flip(&trial, (int)larger(strongest_day(row->buyer, 0, days), 1));
	try_offer(sack, row, &trial);
}

static void pack_offers(Knapsack *sack, int i, double lot) {
	for (int lots = 0; lots <= LOTS; lots++) sack->least[i + 1][lots] = HUGE_VAL;
	memset(sack->choice[i], 0, sizeof sack->choice[i]);
	for (int at = 0; at < sack->offers[i]; at++) {
		double error = fabs(sack->offer[at][i].error);
		for (int size = (int)rint(sold_by(&sack->offer[at][i]) / lot), lots = size; lots <= LOTS; lots++) {
			if (!(sack->least[i][lots - size] + error < sack->least[i + 1][lots])) continue;
			sack->least[i + 1][lots] = sack->least[i][lots - size] + error;
			sack->choice[i][lots] = at;
		}
	}
}

static void choose_offers(Knapsack *sack, Market *market, double supply) {
	double lot = larger(supply / (int)LOTS, 1);
	for (int i = 0; i < buyers; i++) pack_offers(sack, i, lot);
	for (int i = buyers - 1, lots = (int)(supply / lot); i >= 0; i--) {
		market->row[i] = sack->offer[sack->choice[i][lots]][i];
		lots = (int)larger(lots - rint(sold_by(&market->row[i]) / lot), 0);
	}
	settle_all(market);
}

static void dump_boxes(Row *row, double boxes) {
	Row spread = *row;
	for (int t = days - 1; t >= 0; t--) {
		Row trial = spread;
		move_boxes(&trial, POOL, t, boxes);
		if (t == days - 1 || fabs(trial.error) * (t < days / 2 ? LATE_BIAS : 1) < fabs(row->error)) *row = trial;
	}
	if (fabs(row->error) < EXPLOSION * row->day[0].price) return;
	for (int t = 0; t < days; t++) {
		double room = room_of(&spread) + 1, kept = pow((room_of(row) + 1) / room, 1.0 / (days - t));
		move_boxes(&spread, POOL, t, rint(room * (1 - kept)));
	}
	if (fabs(spread.error) < fabs(row->error)) *row = spread;
}

static void dump_surplus(Market *market) {
	double room = 0, surplus = -debt_of(market);
	for (int i = 0; i < buyers; i++) room += market->row[i].is_lever ? 0 : room_of(&market->row[i]);
	for (Row *row = market->row; row < market->row + buyers; row++) {
		double boxes = smaller(ceil(room_of(row) * smaller(surplus / room, 1)), -debt_of(market));
		if (boxes > 0 && !row->is_lever) dump_boxes(row, boxes);
		settle(market, row);
	}
}

// Returns whether boxes are scarce.
static bool share_boxes(Knapsack *sack, Market *market) {
	memset(sack->offers, 0, sizeof sack->offers);
	for (Row *row = market->row; row < market->row + buyers; row++) {
		if (!row->is_lever) empty_row(row);
		refresh_row(market, row);
		add_offer(sack, row);
		if (!row->is_lever && progress() < 1) trace_offers(sack, row);
		settle(market, row);
	}
	bool oversold = debt_of(market) > 0;
	if (oversold) choose_offers(sack, market, problem.boxes);
	bool scarce = oversold && debt_of(market) > -problem.boxes / 4;
	if (!scarce) dump_surplus(market);
	return scarce;
}

// ==== 8. Forecasts ====
// A shift is a change of a later buyer's error. It can bear that, or undo it by direct control:
// sales of its own. An auction finds the worth of a box, which makes the two comparable.

enum { LOWER, RAISE };
static const double NEVER = 1e100;

typedef struct {
	double idle, size; // the error with no control, and its size with any uncertainty
	double fixed_boxes;
	double rate[2]; // boxes that lower and raise the final price by one
	double cost[2]; // of the same: those boxes' worth, or the error itself
} Prospect;

static void set_rates(Prospect *prospect, double lowest, double highest) {
	prospect->rate[LOWER] = lowest < 0 ? -1 / lowest : NEVER;
	prospect->rate[RAISE] = highest > 0 ? 1 / highest : NEVER;
}

static Prospect prospect_of(const Row *row, bool fixed) {
	Prospect prospect = {row->error, fabs(row->error), fixed ? sold_by(row) : 0, {NEVER, NEVER}, {1, 1}};
	if (fixed) return prospect;
	double effect[MAX_DAYS], lowest = 0, highest = 0;
	find_effects(row, effect);
	for (int t = 0; t < days; t++) {
		prospect.idle -= effect[t] * row->day[t].boxes;
		lowest = smaller(effect[t], lowest);
		highest = larger(effect[t], highest);
	}
	set_rates(&prospect, lowest, highest);
	prospect.size = fabs(prospect.idle);
	return prospect;
}

typedef struct {
	double worth, excess; // of a box, and the boxes then wanted beyond c
	double cost;
} Auction;

static Auction take_bids(Prospect *prospects, double worth) {
	Auction auction = {worth, -problem.boxes, -worth * problem.boxes};
	for (Prospect *prospect = prospects; prospect < prospects + buyers; prospect++) {
		double wanted = prospect->fixed_boxes, cost = worth * wanted;
		for (int way = LOWER; way <= RAISE; way++) {
			double part = (prospect->size + (way == LOWER ? prospect->idle : -prospect->idle)) / 2;
			prospect->cost[way] = smaller(worth * prospect->rate[way], 1);
			cost += part * prospect->cost[way];
			wanted += prospect->cost[way] < 1 ? part * prospect->rate[way] : 0;
		}
		auction.excess += wanted;
		auction.cost += cost;
	}
	return auction;
}

static Auction run_auction(Prospect *prospects, double mean_error) {
	double least_worth = SPARE_WORTH * mean_error * buyers / (problem.boxes + 1), ratio = 256;
	Auction auction = take_bids(prospects, least_worth);
	for (int step = 0; step < 11 && auction.excess > 0; step++, ratio = sqrt(ratio)) {
		Auction higher = take_bids(prospects, auction.worth * ratio);
		if (higher.excess > 0) auction = higher;
	}
	auction.cost += least_worth * problem.boxes;
	run.work += buyers;
	return auction;
}

static double control_cost(const Prospect *prospect, double shift) {
	double idle = prospect->idle + shift;
	return larger(idle * prospect->cost[LOWER], -idle * prospect->cost[RAISE]);
}

// A push on a lever rescales its later swings, so the lever relays it to everyone after it.
typedef struct {
	int count, buyer[MAX_BUYERS];
	Line shift[MAX_BUYERS][MAX_DAYS]; // [lever][day]
} Relays;

// Turns the pushes from a unit swing of `buyer` into shifts.
KERNEL(find_shifts, (Line * table, const Market *market, const Relays *relays, int buyer), table, market, relays,
	   buyer) {
	for (int t = 0; t < days; t++) {
		float *shift = table[t], push[MAX_BUYERS];
		int later = 0;
		for (; later < relays->count && relays->buyer[later] > buyer; later++) {
			push[later] = shift[relays->buyer[later]];
			shift[relays->buyer[later]] = 0;
		}
		for (int i = buyer / 8 * 8; i < buyers; i += 8) EIGHT(shift[i]) *= EIGHT(market->growth[t][i]);
		while (later--) add_scaled(shift, relays->shift[relays->buyer[later]][t], push[later], buyer, buyers);
	}
}

KERNEL(add_relay, (Relays * relays, const Market *market, const Row *row), relays, market, row) {
	Line carried = {0}, *shift = relays->shift[row->buyer];
	carried[row->buyer] = 1;
	find_shifts(shift, market, relays, row->buyer);
	for (int t = days - 1; t >= 0; t--) {
		add_scaled(shift[t], carried, 1, row->buyer, buyers);
		add_scaled(carried, shift[t], row->day[t].factor - 1, row->buyer, buyers);
	}
	relays->buyer[relays->count++] = row->buyer;
}

KERNEL(find_pushes, (Line * table, const Market *market, int buyer), table, market, buyer) {
	for (int t = 0; t < days; t++) weigh_roughly(table[t], buyer, t, market->rough_price[t]);
}

// ==== 9. Moves ====
// A move changes a row, or returns false. `credit` guides a trade with the pool.

typedef struct {
	int from, to;
	double low, high;
} Transfer;

static int pick_sale(const Row *row) {
	int day = below(days);
	for (int t = 1; t < days && row->day[day].boxes == 0; t++) day = (day + 1) % days;
	return day;
}

static Transfer pick_transfer(const Row *row, double credit) {
	bool pooled = credit >= 1 && (sold_by(row) == 0 || chance(POOL_ODDS));
	Transfer transfer = {pooled ? POOL : pick_sale(row), below(pooled ? 2 : 3) ? below(days) : pick_sale(row), 0, 0};
	transfer.low = -smaller(row->day[transfer.to].boxes, pooled ? credit : HUGE_VAL);
	transfer.high = pooled ? smaller(room_of(row), credit) : row->day[transfer.from].boxes;
	return transfer;
}

static bool random_move(Row *row, double credit) {
	Transfer transfer = pick_transfer(row, credit);
	double most = transfer.high > 0 && (transfer.low == 0 || below(2)) ? transfer.high : transfer.low;
	double amount = fabs(most);
	if (below(4)) amount = smaller(amount, floor(pow(amount + 1, uniform())));
	return move_boxes(row, transfer.from, transfer.to, copysign(amount, most));
}

static bool aimed_move(Row *row, double credit) {
	Transfer transfer = pick_transfer(row, credit);
	double moved = 0, next = transfer.high > 0 ? 1 : larger(transfer.low, -1);
	for (int step = 0; step < AIM_STEPS; step++) {
		double before = row->error, amount = next - moved;
		if (!move_boxes(row, transfer.from, transfer.to, amount)) break;
		moved = next;
		next = rint(clamp(moved - row->error * amount / (row->error - before), transfer.low, transfer.high));
	}
	return moved != 0;
}

static bool repaired_move(Row *row, double credit) {
	if (!random_move(row, credit)) return false;
	aimed_move(row, credit);
	return true;
}

static bool fine_move(Row *row, double credit) {
	double effect[MAX_DAYS];
	Transfer first = pick_transfer(row, credit);
	if (first.high < 1 || !move_boxes(row, first.from, first.to, 1)) return false;
	int from = pick_sale(row);
	if (from == first.to) return false;
	find_effects(row, effect);
	move_boxes(row, from, best_day(effect, row->error - effect[from]), 1);
	return true;
}

static bool fresh_move(Row *row, double credit) {
	if (credit < 1) return false;
	empty_row(row);
	if (days > 1 && below(2)) flip(row, 1 + below(days - 1));
	aimed_move(row, room_of(row));
	return true;
}

static const struct {
	const char *name;
	bool (*make)(Row *row, double credit);
	double odds;
} MOVES[] = {
	{"random", random_move, 0.3}, {"aimed", aimed_move, 0.2},  {"repaired", repaired_move, 1},
	{"fine", fine_move, 0.8},     {"fresh", fresh_move, 0.12},
};
enum { MOVE_KINDS = sizeof MOVES / sizeof *MOVES };

// ==== 10. The annealer ====
// A sweep visits the buyers in order, so each is tuned against exact pushes, and only its effect on later
// ones is forecast. A pool lends boxes at a rising price, which lets them pass between any two buyers.

typedef struct {
	Line shift;
	double later_cost, debt; // of the shifts, and boxes sold beyond c
} Forecast;

typedef struct {
	Market market;
	Forecast forecast;
	Line table[MAX_DAYS]; // the shifts from a unit swing of the buyer in hand
	Relays relays;
	Prospect prospect[MAX_BUYERS];
	double retuned[MAX_BUYERS]; // a buyer's cost if tuned again, less its control cost
	double worth, stiffness; // of a box, and its rise with the debt
	bool selfish;
	double usual_error; // the scale of effort and heat
	double tried[MOVE_KINDS], accepted[MOVE_KINDS];
} Annealer;

static double energy_of(const Annealer *annealer, const Row *row, const Forecast *forecast) {
	double pool = forecast->debt * (annealer->worth + annealer->stiffness * forecast->debt / 2);
	return fabs(row->error) + forecast->later_cost + pool;
}

KERNEL(foresee, (const Annealer *annealer, const Row *trial, Forecast *forecast), annealer, trial, forecast) {
	const Row *rows = annealer->market.row, *old = &rows[trial->buyer];
	double cost = 0;
	for (int t = 0; t < days; t++)
		add_scaled(forecast->shift, annealer->table[t], swing_of(trial, t) - swing_of(old, t), old->buyer, buyers);
	for (int i = old->buyer + 1; i < buyers && !annealer->selfish; i++) {
		double shift = forecast->shift[i], control = control_cost(&annealer->prospect[i], shift);
		cost += smaller(annealer->retuned[i] + control, fabs(rows[i].error + shift));
	}
	forecast->later_cost = cost;
	forecast->debt += sold_by(trial) - sold_by(old);
}

// A larger trade would cost CREDIT times what a move can win.
static double credit_of(const Annealer *annealer, const Row *row) {
	double affordable = sqrt(2 * CREDIT * (fabs(row->error) + annealer->usual_error) / annealer->stiffness);
	return floor(fabs(annealer->forecast.debt) + smaller(affordable, problem.slack));
}

// More for a larger error, or to repay a debt.
static double moves_for(const Annealer *annealer, const Row *row) {
	double debt = larger(annealer->forecast.debt, 0);
	double at_stake = fabs(row->error) + REPAYMENT * annealer->stiffness * debt * smaller(debt, sold_by(row));
	return smaller(SHORTEST + PATIENCE * at_stake / annealer->usual_error, LONGEST);
}

static void try_move(Annealer *annealer, Row *row, double temperature) {
	Row trial;
	double threshold = energy_of(annealer, row, &annealer->forecast) - temperature * log(uniform());
	int kind = below(MOVE_KINDS);
	while (!chance(MOVES[kind].odds)) kind = below(MOVE_KINDS);
	run.work++;
	copy_row(&trial, row);
	if (!MOVES[kind].make(&trial, credit_of(annealer, row))) return;
	annealer->tried[kind]++;
	Forecast forecast = annealer->forecast;
	foresee(annealer, &trial, &forecast);
	if (!(energy_of(annealer, &trial, &forecast) < threshold)) return;
	refresh_row(&annealer->market, &trial);
	if (!(energy_of(annealer, &trial, &forecast) < threshold)) return;
	annealer->accepted[kind]++;
	annealer->forecast = forecast;
	copy_row(row, &trial);
}

static void visit(Annealer *annealer, Row *row, double heat) {
	find_pushes(annealer->table, &annealer->market, row->buyer);
	find_shifts(annealer->table, &annealer->market, &annealer->relays, row->buyer);
	foresee(annealer, row, &annealer->forecast);
	for (int move = 0; move % 8 != 0 || progress() < MOVES_END; move++) {
		double left = moves_for(annealer, row) - move;
		if (left <= 0) break;
		double scale = annealer->selfish ? fabs(row->error) : annealer->usual_error;
		try_move(annealer, row, heat * scale * square(left / LONGEST));
	}
	publish(&annealer->market, row);
	if (!annealer->selfish) annealer->usual_error += larger(fabs(row->error) - 2 * annealer->usual_error, 0) / buyers;
}

// All but levers are trusted to tune again, to `retune` times their errors.
static void begin_sweep(Annealer *annealer, double retune) {
	const Market *market = &annealer->market;
	annealer->relays.count = 0;
	for (int i = buyers - 1; i >= 0; i--) {
		annealer->prospect[i] = prospect_of(&market->row[i], market->row[i].is_lever);
		if (!market->row[i].is_lever) continue;
		find_pushes(annealer->relays.shift[i], market, i);
		add_relay(&annealer->relays, market, &market->row[i]);
	}
	Auction auction = run_auction(annealer->prospect, annealer->usual_error);
	annealer->worth = auction.excess > 0 ? auction.worth : 0;
	for (int i = 0; i < buyers; i++) {
		double error = market->row[i].is_lever ? HUGE_VAL : retune * fabs(market->row[i].error);
		annealer->retuned[i] = error - control_cost(&annealer->prospect[i], 0);
	}
	memset(annealer->forecast.shift, 0, sizeof(Line));
	annealer->forecast.debt = debt_of(market);
}

static void sweep(Annealer *annealer, Market *best, double retune, double heat, double tighten) {
	begin_sweep(annealer, retune);
	for (Row *row = annealer->market.row; row < annealer->market.row + buyers; row++) {
		if (progress() >= 1) return;
		annealer->stiffness *= tighten;
		settle(&annealer->market, row);
		if (progress() < MOVES_END && (retune > 0 || !row->is_lever)) visit(annealer, row, heat);
	}
	keep_if_better(&annealer->market, best);
}

// A dash is one deep sweep with the pool shut. A selfish one escapes exploding prices, where forecasts mislead.
static void dash(Annealer *annealer, Market *best, bool selfish) {
	double aim = selfish ? clamp(DASH_AIM * loss_of(best), 1, WIDEST_AIM) : 1;
	annealer->usual_error = aim * problem.point / buyers;
	annealer->stiffness = NEVER;
	annealer->selfish = selfish;
	sweep(annealer, best, 0, selfish ? SELFISH_HEAT : DASH_HEAT / loss_of(best), 1);
	annealer->selfish = false;
}

// A cycle is a run of sweeps in which the pool stiffens until its debt is paid.
static void run_cycle(Annealer *annealer, Market *best, int sweeps, double deadline) {
	double error = smaller(total_error(best), 1e8 * problem.point);
	bool bold = debt_of(best) == 0 && sweeps > FIRST_SWEEPS;
	annealer->usual_error = error / buyers;
	double span = pow(smaller(problem.boxes, problem.slack) + buyers, pow(SOFT_POWER, bold ? uniform() : 0.5));
	annealer->stiffness = SOFTEST * error / (span + square(debt_of(&annealer->market)));
	double tighten = pow(STIFFEST * (1 + annealer->usual_error / annealer->stiffness), 1.0 / sweeps / buyers);
	if (debt_of(&annealer->market) != 0) sweep(annealer, best, 0, 0, 1);
	for (int count = 0; count < 2 * sweeps && !at_ceiling(best) && progress() < MOVES_END; count++) {
		sweep(annealer, best, bold && count < sweeps / 2 ? RETUNE : HUGE_VAL, HEAT * square(sweeps - count), tighten);
		if (annealer->forecast.debt == 0 && (count + 1 >= sweeps || progress() > deadline)) return;
	}
}

static void anneal(Annealer *annealer, Knapsack *sack, Market *best, double deadline) {
	for (int turn = 0; !at_ceiling(best) && progress() < MOVES_END; turn++) {
		if (progress() >= deadline && (debt_of(best) == 0 || (best->has_levers && turn > 0))) return;
		bool varies = turn % 2 == 0 && !best->has_levers && debt_of(best) == 0;
		annealer->market = *best;
		if (varies && annealer->worth == 0) {
			dash(annealer, best, (turn % 4 == 2 && problem.slack < problem.boxes) || loss_of(best) > 1e7);
			continue;
		}
		if (varies) choose_offers(sack, &annealer->market, problem.boxes * (1 + pow(uniform(), 5)));
		run_cycle(annealer, best, (int)FIRST_SWEEPS + (varies ? 1 : turn), deadline);
		for (int i = 0; i < buyers && !best->has_levers; i++) add_offer(sack, &annealer->market.row[i]);
	}
}

// ==== 11. Lever plans ====
// Moves cannot find a lever, which pays only when dozens of its sales are right at once. So a plan sells
// fractions of boxes to its levers, and leaves the other buyers to the auction. Its cost is then smooth.

typedef struct {
	Line multiplier; // the cost's slope in each output, after the last step
	double cost; // the total error expected
	double worth;
	int levers;
	double mismatch[MOST_LEVERS]; // ln of the room that a lever should leave, over what it does
	Prospect prospect[MAX_BUYERS];
	Row lever[MOST_LEVERS];
} Plan;

static void copy_plan(Plan *to, const Plan *from) {
	memcpy(to, from, offsetof(Plan, lever) + sizeof(Row) * (size_t)from->levers);
}

typedef struct {
	Market base; // without the plan's levers
	Relays relays;
	Line effect[MAX_DAYS], effect_per_shift[MAX_DAYS]; // [day][buyer]: of a box, and its rise with earlier pushes
	Prospect prospect[MAX_BUYERS];
	bool stuck[MAX_BUYERS]; // direct control can do no more for it
	double leverage;
	double mean_error; // the scale of smoothing and damping
} Model;

static void build_model(Model *model, const Market *direct, bool afresh) {
	double effect[MAX_DAYS];
	model->base = *direct;
	model->mean_error = total_error(direct) / buyers;
	model->leverage = log(1e6 * problem.point / buyers + 2) / larger(problem.alpha_size, 1e-9);
	for (int i = 0; i < buyers; i++) {
		Row *row = &model->base.row[i];
		model->stuck[i] = row->is_lever || room_of(row) == 0 || problem.limit[i] <= COARSE_LIMIT;
		row->whole_from = days + 1;
		if (afresh && !model->stuck[i]) empty_row(row);
		settle(&model->base, row);
		find_effects(row, effect);
		model->prospect[i] = prospect_of(row, model->stuck[i]);
		for (int t = 0; t < days; t++) {
			model->effect[t][i] = (float)effect[t];
			model->effect_per_shift[t][i] = (float)(slope_of(row, t) / (row->day[t].left + 1) / row->day[t].factor);
		}
	}
}

INLINE double derive_sales(Row *row) {
	double echo[MAX_DAYS] = {0}, mismatch = 0;
	for (int t = 0; t < days; t++) {
		Day *day = &row->day[t];
		double most = day->left / (day->left + 1);
		if (t < row->whole_from && day->portion > most) set_portion(row, t, most);
		if (t < row->whole_from) day->boxes = day->portion * (day->left + 1);
		if (t + 1 < row->whole_from) day[1].left = larger(day->left - day->boxes, 0);
		if (t + 1 == row->whole_from) mismatch = log((day[1].left + 1) / (day->left - day->boxes + 1));
		for (int later = t; later < days && day->boxes > 0; later++) echo[later] += day->boxes * echo_of(t)[later];
		day->echo = echo[t];
	}
	if (row->whole_from > days) mismatch = smaller(log((problem.slack + 1) / (room_of(row) + 1)), 0);
	return mismatch;
}

INLINE void play_day(Model *model, Plan *plan, int t, Line shift) {
	Line price, push = {0};
	memcpy(price, model->base.rough_price[t], sizeof(Line));
	for (int at = 0; at < plan->levers; at++) price[plan->lever[at].buyer] = (float)plan->lever[at].day[t].price;
	for (Row *row = plan->lever; row < plan->lever + plan->levers; row++) {
		int i = row->buyer;
		row->day[t].push = model->base.row[i].day[t].push + push[i];
		advance(row, t);
		weigh_roughly(model->relays.shift[i][t], i, t, price);
		add_scaled(push, model->relays.shift[i][t], swing_of(row, t) - model->base.swing[t][i], i, buyers);
	}
	for (int i = 0; i < buyers; i += 8) EIGHT(shift[i]) += EIGHT(push[i]) * EIGHT(model->base.growth[t][i]);
}

KERNEL(play_plan, (Model * model, Plan *plan), model, plan) {
	Line shift = {0}, lowest = {0}, highest = {0};
	for (int at = 0; at < plan->levers; at++) plan->mismatch[at] = derive_sales(&plan->lever[at]);
	for (int t = 0; t < days; t++) {
		for (int i = 0; i < (buyers + 7) / 8 * 8; i++) {
			float effect = model->effect[t][i] + model->effect_per_shift[t][i] * shift[i];
			lowest[i] = effect < lowest[i] ? effect : lowest[i];
			highest[i] = effect > highest[i] ? effect : highest[i];
		}
		play_day(model, plan, t, shift);
	}
	for (int i = 0; i < buyers; i++) {
		Prospect *prospect = &plan->prospect[i];
		*prospect = model->prospect[i];
		prospect->idle += shift[i];
		double margin = DISTRUST * (highest[i] - lowest[i]);
		if (!model->stuck[i]) set_rates(prospect, lowest[i] + margin, highest[i] - margin);
	}
}

typedef struct {
	double noise, risk; // the variance for later buyers, and the cost to the lever's way home
} Rounding;

INLINE Rounding rounding_of(const Model *model, const Row *row, int t) {
	const Day *day = &row->day[t];
	double variance = square(slope_of(row, t)) * day->boxes / (square(day->left + 1) * (1 + 12 * day->boxes));
	double risk = HOMING_RISK * (row->day[0].price + model->mean_error) / (square(day->factor) + 1e-12);
	return (Rounding){variance * NOISE * square(day->price / model->leverage), variance * risk};
}

static void appraise(Model *model, Plan *plan) {
	double cost = 0, variance = square(SMOOTHING * model->mean_error);
	play_plan(model, plan);
	for (int i = 0, at = 0; i < buyers; i++) {
		bool is_lever = at < plan->levers && plan->lever[at].buyer == i;
		if (is_lever) plan->prospect[i] = prospect_of(&plan->lever[at], true);
		plan->prospect[i].size = sqrt(square(plan->prospect[i].idle) + variance);
		if (!is_lever) continue;
		for (int t = 0; t < days && t < plan->lever[at].whole_from; t++) {
			Rounding rounding = rounding_of(model, &plan->lever[at], t);
			variance += rounding.noise;
			cost += rounding.risk;
		}
		cost += MISMATCH_COST * model->mean_error * square(plan->mismatch[at++]) / 2;
	}
	Auction auction = run_auction(plan->prospect, model->mean_error);
	plan->worth = auction.worth;
	plan->cost = smaller(cost + auction.cost, HUGE_VAL);
	run.work += plan->levers * days;
}

// ==== 12. Fitting a plan: damped Gauss-Newton steps ====
// Portions outnumber the outputs (errors and mismatches), so a step solves for the outputs' multipliers.

typedef struct {
	Line response; // derivatives of the outputs, and last of the expense
	double agility, give; // its step per gradient, before and after damping
	Row *row;
	int day;
} Variable;

typedef struct {
	Line slope, softness; // of the cost in each output: its derivative, and 1 / its curvature
	Line matrix[WIDTH];
	Variable variable[MOST_VARIABLES];
	int variables, outputs;
	Plan next;
} Fit;

INLINE void linearise_lever(Fit *fit, Model *model, const Plan *plan, int lever, double noise_cost) {
	const Row *row = &plan->lever[lever];
	bool room_is_free = row->whole_from > days && plan->mismatch[lever] == 0;
	double through_price = 0;
	double through_room = room_is_free ? plan->worth * (room_of(row) + 1) : 0;
	add_relay(&model->relays, &model->base, row);
	for (int t = (int)smaller(row->whole_from, days) - 1; t >= 0; t--) {
		const Day *day = &row->day[t];
		// By the portion, the derivatives of the swing, -ln(room) and ln(factor):
		double swing_rate = day->price * slope_of(row, t), room_rate = 1 / (1 - day->portion);
		double factor_rate = slope_of(row, t) * day->factor / (square(day->factor) + 1e-12);
		Variable *variable = &fit->variable[fit->variables++];
		for (int i = 0; i < WIDTH; i += 8)
			EIGHT(variable->response[i]) = (float)swing_rate * EIGHT(model->relays.shift[row->buyer][t][i]);
		variable->response[buyers + lever] = room_is_free ? 0 : (float)room_rate;
		variable->agility = 1 / (square(factor_rate) + square(room_rate));
		variable->row = &fit->next.lever[lever];
		variable->day = t;

		Rounding rounding = rounding_of(model, row, t);
		double noise = rounding.noise * noise_cost, both = noise + rounding.risk;
		double own_day = 2 * (both * problem.k[row->buyer][t] + rounding.risk * factor_rate);
		variable->response[fit->outputs] = (float)(through_price * swing_rate + through_room * room_rate - own_day);
		through_price = through_price * day->factor + 2 * noise / day->price;
		through_room += 2 * both;
	}
}

// Call `appraise` first.
KERNEL(linearise, (Fit * fit, Model *model, const Plan *plan), fit, model, plan) {
	double noise_cost = 0, firmness = MISMATCH_COST * model->mean_error;
	fit->variables = model->relays.count = 0;
	fit->outputs = buyers + plan->levers;
	for (int i = buyers - 1, at = plan->levers - 1; at >= 0; i--) {
		const Prospect *prospect = &plan->prospect[i];
		double steepness = (prospect->cost[LOWER] + prospect->cost[RAISE]) / 2;
		fit->slope[i] = (float)(prospect->cost[LOWER] - steepness + steepness * prospect->idle / prospect->size);
		fit->softness[i] = (float)(prospect->size / steepness);
		if (plan->lever[at].buyer == i) {
			fit->slope[buyers + at] = (float)(firmness * plan->mismatch[at]);
			fit->softness[buyers + at] = (float)(1 / firmness);
			linearise_lever(fit, model, plan, at--, noise_cost);
		}
		noise_cost += steepness / (2 * prospect->size);
	}
}

// Solves the README's system. Each pivot row joins the lines, with a negative weight.
KERNEL(solve_multipliers, (Fit * fit), fit) {
	const float *lines[MOST_VARIABLES + WIDTH];
	float weight[MOST_VARIABLES + WIDTH];
	Line *matrix = fit->matrix;
	int first = fit->next.lever[0].buyer, last = fit->outputs, count = 0;
	for (int top = first, at = fit->variables - 1; top < last; top += 4) {
		for (; at >= 0 && fit->variable[at].row->buyer < top + 4; at--) { // later levers are zero here
			lines[count] = fit->variable[at].response;
			weight[count] = (float)fit->variable[at].give;
			if (weight[count] > 0) count++;
		}
		sum_products(matrix, lines, weight, count, top, last);
		for (int a = top; a < top + 4 && a < last; a++) {
			for (int b = top; b < a; b++) add_scaled(matrix[a], matrix[b], -matrix[b][a] / matrix[b][b], a, last + 1);
			matrix[a][a] = fit->softness[a] + (float)larger(matrix[a][a], 0);
			matrix[a][last] -= fit->softness[a] * fit->slope[a];
			lines[count] = matrix[a];
			weight[count++] = -1 / matrix[a][a];
		}
	}
	float *multiplier = fit->next.multiplier;
	memset(multiplier, 0, sizeof(Line));
	multiplier[last] = 1;
	for (int a = last - 1; a >= first; a--) multiplier[a] = -dot(matrix[a], multiplier, a, last + 1) / matrix[a][a];
}

INLINE double gradient_of(const Fit *fit, const Variable *variable) {
	return dot(variable->response, fit->next.multiplier, variable->row->buyer, fit->outputs + 1);
}

// Steps are in ln(factor), where the way home is linear.
KERNEL(take_step, (Fit * fit, double damping), fit, damping) {
	Variable *end = fit->variable + fit->variables;
	fit->next.multiplier[fit->outputs] = 1;
	for (Variable *variable = fit->variable; variable < end; variable++) {
		double give = variable->agility / damping, drop = give * gradient_of(fit, variable);
		double portion = variable->row->day[variable->day].portion;
		variable->give = drop > 0 ? give * portion / (portion + drop) : give;
	}
	solve_multipliers(fit);
	for (const Variable *variable = fit->variable; variable < end; variable++) {
		if (!(variable->give > 0)) continue;
		Row *row = variable->row;
		int t = variable->day;
		double change = -variable->give * gradient_of(fit, variable) * slope_of(row, t), factor = row->day[t].factor;
		set_portion(row, t, portion_for(row, t, factor * exp(change / factor)));
	}
}

static void fit_plan(Fit *fit, Model *model, Plan *plan, double goal) {
	double damping = DAMPING * model->mean_error;
	appraise(model, plan);
	linearise(fit, model, plan);
	for (int step = 0; step < FIT_STEPS && fit->variables > 0 && plan->cost < HUGE_VAL && progress() < 1; step++) {
		copy_plan(&fit->next, plan);
		take_step(fit, damping);
		appraise(model, &fit->next);
		double gain = plan->cost - fit->next.cost;
		damping *= gain < 0 ? 1 / square(EASE) : EASE;
		if (gain < 0) continue;
		copy_plan(plan, &fit->next);
		if (gain < FIT_SETTLED * plan->cost || plan->cost - PACE * gain > goal) break;
		linearise(fit, model, plan);
	}
}

// ==== 13. Varying a plan ====
// A route is a lever's path of prices. A fit cannot take a factor through zero, so variations choose the signs.

static void plan_factor(Row *row, int t, double factor) {
	set_portion(row, t, portion_for(row, t, factor));
	replay_prices(row);
}

static void draw_route(const Model *model, Row *row) {
	double home = row->day[0].price + SMOOTHING * model->mean_error, most = ROUTE_PORTION / (1 + uniform());
	double height = home + pow(ROUTE_HEIGHT, uniform()) * model->leverage * model->mean_error;
	int peak = (int)(days * (1 - square(uniform()) / 2));
	row->is_lever = true;
	empty_row(row);
	for (int t = 0; t < peak && fabs(row->day[t].price) < height / 2; t++) {
		double factor = larger(factor_of(row, t, most), -height / fabs(row->day[t].price));
		if (fabs(factor) > LEAST_THROW && below(4) > 0) plan_factor(row, t, factor);
	}
	for (int steps = 1 + below(3); steps > 0 && peak < days; steps--) {
		double needed = home / row->day[days].price;
		peak = strongest_day(row->buyer, peak, days - steps + 1);
		plan_factor(row, peak++, steps > 1 ? pow(fabs(needed), 1.0 / steps) : needed);
	}
}

static void flip_window(Row *row) {
	int width = (int)pow(1 + WINDOW_WIDTH * days, uniform()), first = below(days - width);
	int last = strongest_day(row->buyer, first + width, first + width + 1 + below(3));
	double after = row->day[last + 1].price;
	plan_factor(row, first, -copysign(pow(WINDOW_DEPTH, uniform() - uniform()), row->day[first].factor));
	plan_factor(row, last, after / row->day[last].price);
}

// The buyers that a new lever could cure, one a swing, over the cost of its limit.
static double promise_of(const Model *model, const Plan *plan, int buyer) {
	double limit = problem.limit[buyer],
		   swings = log(limit / COARSE_LIMIT) * fabs(problem.k[buyer][strongest_day(buyer, 0, days)]);
	return smaller(smaller(swings, days), buyers - 1 - buyer) / (plan->worth * limit + model->mean_error);
}

static void change_levers(const Model *model, Plan *plan) {
	int among = chance(EARLY_ODDS) ? (int)pow(buyers, uniform()) : buyers;
	int buyer = below(among), at = below(plan->levers);
	for (int draws = (int)pow(CANDIDATES, uniform()); draws > 1; draws--) {
		int rival = below(among);
		if (promise_of(model, plan, rival) > promise_of(model, plan, buyer)) buyer = rival;
	}
	bool drops = plan->levers == MOST_LEVERS || (plan->levers > 0 && chance(DROP_ODDS));
	if (drops)
		for (plan->levers--; at < plan->levers; at++) plan->lever[at] = plan->lever[at + 1];
	if (problem.limit[buyer] <= COARSE_LIMIT || (drops && below(3) == 0)) return;
	for (at = 0; at < plan->levers && plan->lever[at].buyer < buyer;) at++;
	if (at == plan->levers || plan->lever[at].buyer != buyer)
		for (int later = plan->levers++; later > at; later--) plan->lever[later] = plan->lever[later - 1];
	plan->lever[at] = model->base.row[buyer];
	draw_route(model, &plan->lever[at]);
}

// ==== 14. Annealing plans ====

typedef struct {
	int count;
	Plan plan[WIDEST_BEAM];
} Beam;

typedef struct {
	Model model;
	Fit fit;
	Plan current, trial, best;
	Beam beam[2];
	int variations;
} Planner;

static void search_plans(Planner *planner, double span) {
	Model *model = &planner->model;
	Plan *current = &planner->current, *trial = &planner->trial, *best = &planner->best;
	double start = progress();
	best->levers = 0;
	for (int i = 0; i < buyers && best->levers < MOST_LEVERS; i++) // those of earlier passes
		if (model->base.row[i].is_lever) best->lever[best->levers++] = model->base.row[i];
	fit_plan(&planner->fit, model, best, HUGE_VAL);
	copy_plan(current, best);
	best->cost *= WORTHWHILE;
	for (double deadline = start + GIVE_UP * (1 - start); progress() < deadline; planner->variations++) {
		if (current->cost > 1e7 * problem.point && chance(RESTART_ODDS)) { // it scores 0
			current->levers = 0;
			appraise(model, current);
		}
		bool is_window = current->levers > 0 && chance(WINDOW_ODDS);
		double heat = (is_window ? WINDOW_HEAT : LEVER_HEAT) * (deadline - progress()) / (deadline - start);
		copy_plan(trial, current);
		if (is_window)
			flip_window(&trial->lever[below(trial->levers)]);
		else
			change_levers(model, trial);
		double threshold = current->cost - heat * best->cost * log(uniform());
		fit_plan(&planner->fit, model, trial, threshold);
		if (!(trial->cost < threshold)) continue;
		double fall = larger(trial->cost, FINEST * problem.point) / (buyers * model->mean_error);
		if (fall < RESCALE) {
			model->mean_error *= fall;
			if (trial->cost < CLOSE * problem.point) span *= pow(fall, HASTE);
			fit_plan(&planner->fit, model, trial, HUGE_VAL);
		}
		if (fall < RESCALE || trial->cost < best->cost) {
			copy_plan(best, trial);
			deadline = start + span * (1 - start);
		}
		copy_plan(current, trial);
	}
}

// ==== 15. Rounding a plan ====
// Late sales are the coarsest, so rounding goes backwards, and fits the finer ones before them to suit.
// Whether up or down was better shows only later, so a beam keeps both.

static void round_day(Row *row, double bias) {
	Day *day = &row->day[--row->whole_from];
	double limit = problem.limit[row->buyer];
	if (row->whole_from == days) {
		day->left = clamp(rint(day->left + bias), 0, smaller(limit, problem.slack));
		return;
	}
	double room = (day[1].left + 1) / (1 - day->portion) - 1 + bias;
	bool is_first_sale = day->left > limit - 0.5;
	day->left = is_first_sale ? limit : clamp(rint(room), day[1].left, limit);
	day->boxes = day->left - day[1].left;
	set_portion(row, row->whole_from, day->boxes / (day->left + 1));
}

// Sums a power of the likely cost of rounding each planned sale from day t on.
static double coarseness(const Model *model, const Row *row, int t, double power) {
	double sum = 0;
	for (; t < row->whole_from && t < days; t++) {
		Rounding rounding = rounding_of(model, row, t);
		sum += pow(rounding.noise * (buyers - row->buyer) / model->mean_error + rounding.risk, power);
	}
	return sum;
}

static const Plan *cheapest_above(const Beam *beam, double cost) {
	const Plan *found = NULL;
	for (const Plan *plan = beam->plan; plan < beam->plan + beam->count; plan++)
		if (plan->cost > cost && (!found || plan->cost < found->cost)) found = plan;
	return found;
}

// Each parent, cheapest first, rounds a lever back to day t: down, and then up.
static void branch(Planner *planner, const Beam *parents, Beam *children, int lever, int t, double due) {
	const Plan *parent = &planner->best;
	children->count = 0;
	do {
		for (int up = 0; up < 2; up++) {
			Plan *child = &children->plan[children->count++];
			copy_plan(child, parent);
			Row *row = &child->lever[lever];
			while (row->whole_from > t + 1) round_day(row, 0);
			round_day(row, up - 0.5);
			fit_plan(&planner->fit, &planner->model, child, planner->best.cost);
		}
		parent = cheapest_above(parents, parent->cost);
	} while (parent && children->count + 2 <= WIDEST_BEAM && progress() < due);
	copy_plan(&planner->best, cheapest_above(children, -HUGE_VAL));
}

static void round_plan(Planner *planner, double deadline) {
	const Model *model = &planner->model;
	const Row *rows = planner->best.lever;
	double fit_time = 0;
	planner->beam[0].count = 0;
	for (int side = 0;; side = !side) {
		double start = progress(), total = 0, most = -1, span = 0;
		int lever = -1;
		for (int at = 0; at < planner->best.levers; at++) {
			double squares = coarseness(model, &rows[at], 0, 2);
			total += coarseness(model, &rows[at], 0, EFFORT);
			if (rows[at].whole_from == 0 || squares <= most) continue;
			most = squares;
			lever = at;
		}
		if (lever < 0) return;
		int t = rows[lever].whole_from;
		while (t > 0 && !(span > LEAST_FITS * fit_time))
			span = (deadline - start) * coarseness(model, &rows[lever], --t, EFFORT) / total;
		branch(planner, &planner->beam[side], &planner->beam[!side], lever, t, start + span);
		fit_time = (progress() - start) / planner->beam[!side].count;
	}
}

// ==== 16. The search ====

typedef struct {
	Market result; // always valid
	Market draft;
	Knapsack sack, lever_sack;
	Annealer annealer;
	Planner planner;
} Search;

static void log_stage(const char *name, double loss) {
	if (run.verbose) fprintf(stderr, "%.3f s: %s, loss %.1f\n", run.elapsed, name, loss);
}

static bool run_stage(Search *search, const char *name, double deadline) {
	anneal(&search->annealer, &search->sack, &search->draft, deadline);
	keep_if_better(&search->draft, &search->result);
	log_stage(name, loss_of(&search->draft));
	search->draft = search->result;
	return !at_ceiling(&search->result) && progress() < MOVES_END;
}

static bool add_levers(Planner *planner, Market *draft, bool afresh) {
	Model *model = &planner->model;
	Plan *plan = &planner->best;
	double start = progress();
	build_model(model, draft, afresh);
	search_plans(planner, afresh ? SCARCE_PLAN - start : SPARE_PLAN);
	if (plan->levers == 0) return false;
	round_plan(planner, progress() + ROUND_SPAN * (progress() - start));
	model->mean_error /= 100; // to log it unsmoothed
	appraise(model, plan);
	log_stage("forecast of the plan", plan->cost / problem.point);
	for (int at = 0; at < plan->levers; at++) draft->row[plan->lever[at].buyer] = plan->lever[at];
	settle_all(draft);
	draft->has_levers = true;
	return true;
}

static void improve(Search *search) {
	Market *draft = &search->draft;
	*draft = search->result;
	if (!run_stage(search, "back-loaded", 0)) return;
	bool scarce = share_boxes(&search->sack, draft);
	if (!run_stage(search, "direct control", scarce ? DIRECT_END : SPARE_END)) return;
	for (bool afresh = scarce; loss_of(draft) > FINEST && progress() < LAST_PLAN; afresh = false) {
		double start = progress();
		if (!add_levers(&search->planner, draft, afresh)) break;
		if (afresh) share_boxes(&search->lever_sack, draft);
		double span = smaller(progress() - start, (1 - progress()) / 2);
		if (!run_stage(search, "levers", progress() + span)) return;
	}
	run_stage(search, "polish", 1);
}

// ==== 17. The command line ====

static void report(const Search *search) {
	const Annealer *annealer = &search->annealer;
	for (int kind = 0; kind < MOVE_KINDS; kind++)
		fprintf(stderr, "%s moves: %.0f tried, %.0f accepted\n", MOVES[kind].name, annealer->tried[kind],
				annealer->accepted[kind]);
	double score = larger(floor(1e7 - loss_of(&search->result)), 0);
	fprintf(stderr, "lever sets: %d tried\nscore: %.0f\n", search->planner.variations, score);
}

static double option_value(char **words, double low, bool whole) {
	double value = words[1] ? parse_number(words[1]) : -1;
	if (value >= low && value <= 1e15 && (!whole || value == floor(value))) return value;
	fprintf(stderr, "solution: %s needs a %snumber from %g to 1e15\n", *words, whole ? "whole " : "", low);
	exit(EXIT_USAGE);
}

static void start_run(char **words) {
	run.last_reading = read_clock();
	run.seconds = DEFAULT_SECONDS;
	run.random = 1;
	for (; *words; words++) {
		if (!strcmp(*words, "--time"))
			run.seconds = larger(option_value(words++, 0, false), 1e-9);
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

int main(int argc, char **argv) {
	static Reader input;
	static Search solver;
#ifdef SIGPIPE
	signal(SIGPIPE, SIG_IGN);
#endif
	start_run(argv + (argc > 0));
	read_problem(&input);
	if (progress() >= 1) run.elapsed = 0; // wall time cannot count
	back_load(&solver.result);
	improve(&solver);
	if (run.verbose) report(&solver);
	for (int t = 0; t < days; t++)
		for (int i = 0; i < buyers; i++)
			printf("%d%c", (int)solver.result.row[i].day[t].boxes, i + 1 < buyers ? ' ' : '\n');
	if (fflush(stdout) == 0 && !ferror(stdout)) return EXIT_SUCCESS;
	perror("solution: cannot write the schedule");
	return EXIT_OUTPUT;
}
