/* Market Optimization: sell exactly c boxes to n buyers over T days so that every price ends where it began.
 *
 * Each day, a buyer with room R gets Q boxes, and its price moves by a swing:
 *   next price = price * factor + push + echo, where factor = 2 + eps - exp(-k * portion) and portion = Q / (R + 1).
 * The push is the alpha term: each earlier buyer's swing times a weight. The echo is the beta term. A buyer's error is
 * its last price less its first, and a cure cancels it. Its miss is about |error|. The loss is the points lost.
 *
 * A knapsack shares out the boxes (sections 7-8). Annealing (9-11) visits each buyer and moves its boxes until they
 * cure it: direct control. Where that fails, a pass plans levers: buyers whose prices are thrown far out and brought
 * home, so that their pushes cure later buyers. A plan (12) sells fractions of boxes, and a fit (13) refines its
 * levers' price routes (14). Plans race (15-16), and the winner is rounded to whole boxes (17). README.md has more.
 */
#ifdef __clang__
#pragma clang diagnostic ignored "-Wignored-pragmas"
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
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

// ==== 1. Tunables

// clang-format off
static const double
	// Time. Without a gain, annealing starts nothing new after its grace, a part of the budget.
	DEFAULT_SECONDS = 3.7, // the budget
	DIRECT_GRACE = 0.03, // for the first annealing
	LEVER_GRACE = 0.1, // for annealing around new levers
	GAIN_SHARE = 0.15, // part of the loss that a gain must remove
	RACE_SHARE = 0.42, // most of the time left that a race takes
	ROUNDING_SHARE = 0.65, // most of it that rounding takes
	LAST_PASS = 0.75, // no pass starts after this part of the budget
	LONGEST_RACE = 16000, // most draws of a variation in a race
	FINE_LOSS = 12, // a loss this small needs no more planning
	HOPELESS = 3, // a pass fails at this multiple of the best loss
	LEAST_GAIN = 0.05, // part of the loss that a plan must win to be used
	SOLD_OUT = 0.05, // slack / c under which only an accurate forecast gets a race

	// Sharing
	DOUBT = 1e-14, // floating-point error feared per unit of price
	COARSE_LIMIT = 30, // a room this small is too coarse to steer by
	CURE_SALES = 40, // greedy sales that make up a first cure
	EXPLOSION = 30, // spare boxes go last if elsewhere they miss by so many prices
	LEAST_WORTH = 0.11, // floor on a box's value, in total miss / c

	// Annealing
	HEAT = 0.16, // scales the temperature when buyers trade boxes
	QUENCH_HEAT = 30, // scales it when they do not
	PATIENCE = 30, // moves in a visit; large misses get a multiple
	LONGEST_VISIT = 6000, // most moves in a visit; more also cools all visits
	POOL_ODDS = 0.7, // chance that a trade of boxes is tried, where allowed
	AIM_TRIES = 6, // most guesses at the boxes that cancel an error
	REPAIRS = 12, // bound on the corrections after a random move
	SWING_TAX = 3, // weight of pushes against the miss, if later buyers are ignored

	// A plan's cost. Its scale is the mean miss that it expects.
	DISTRUST = 0.05, // more of it makes plans expect less from a box
	LEVER_FEE = 0.7, // cost of each lever, in scales
	SMOOTHING = 0.1, // least miss expected of a buyer, in scales
	NOISE = 0.06, // weight of rounding's harm to later buyers
	HOMING_RISK = 0.03, // weight of its harm to the lever's last price

	// The search for plans
	DAMPING = 45, // more of it shortens a fit's first step
	ROUNDING_DAMPING = 5, // the same, for fits during rounding
	FIT_TOLERANCE = 0.008, // a fit ends at a smaller relative gain
	LOOKAHEAD = 7, // a fit gives up if so many more steps would not beat its rival
	ROUTE_HEIGHT = 35, // a route may go high enough to push by so many scales
	ROOM_COST = 5, // more of it makes routes sell fewer boxes
	ROUTE_SPREAD = 15, // largest random factor on a route's height and costs
	PICKINESS = 5; // how strongly the draw of levers favours promising buyers

enum {
	FIRST_SWEEPS = 5, // over all buyers, in the first cooling
	RIVALS = 64, // plans that start a race
	MOST_LEVERS = 16, // in a plan
	WIDEST_BEAM = 128, // plans kept while rounding
};
// clang-format on
typedef char TunablesAreInRange[RIVALS > 0 && MOST_LEVERS > 0 && WIDEST_BEAM > 0 ? 1 : -1];

// ==== 2. Time and chance
// Deadlines are values of progress(), which runs from 0 to 1.

static struct {
	double seconds, steps;
	bool verbose;
	double launch, start, span, work;
	uint64_t random;
} run;

double read_clock(void) {
#ifdef _WIN32
	return (double)clock() / CLOCKS_PER_SEC;
#else
	struct timespec now;
	clock_gettime(CLOCK_MONOTONIC, &now);
	return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
#endif
}

double progress(void) { return run.steps > 0 ? run.work / run.steps : (read_clock() - run.start) / run.span; }
double part_way_to(double deadline, double share) { return progress() + share * (deadline - progress()); }

void log_line(const char *name, const char *kind, double points) {
	if (run.verbose) fprintf(stderr, "%.3f s: %s, %s %.1f\n", read_clock() - run.launch, name, kind, points);
}

double uniform(void) {
	run.random = run.random * 6364136223846793005U + 1442695040888963407U;
	return ((double)(run.random >> 24) + 0.5) / pow(2, 40);
}

int below(int count) { return (int)(uniform() * count); }
double log_uniform(double top) { return pow(top, uniform()); }

double min(double a, double b) { return a < b ? a : b; }
double max(double a, double b) { return a > b ? a : b; }
double clamp(double x, double low, double high) { return max(min(x, high), low); }
double square(double x) { return x * x; }

// ==== 3. The problem

enum { MAX_BUYERS = 100, MAX_DAYS = 100, MAX_TOKEN = 400, EXIT_INPUT = 1, EXIT_USAGE = 2, EXIT_OUTPUT = 3 };
static const double FULL_SCORE = 1e7, VAST = 1e200;

// A float for each buyer and lever, padded. Floats only guide the search.
enum { WIDTH = (MAX_BUYERS + (int)MOST_LEVERS) / 16 * 16 + 32 };
typedef float Line[WIDTH] __attribute__((aligned(32)));

static struct {
	Line alpha_from[MAX_BUYERS][MAX_DAYS]; // by pusher
	double alpha[MAX_BUYERS][MAX_DAYS][MAX_BUYERS];
	double k[MAX_BUYERS][MAX_DAYS], eps[MAX_BUYERS][MAX_DAYS];
	double beta[2 * MAX_DAYS + 1]; // zero up to MAX_DAYS, which is lag 0
	double first_price[MAX_BUYERS], limit[MAX_BUYERS], boxes;
	double slack; // room left when all is sold
	double point; // the error that loses a point
	double typical_weight; // of a swing in a push
} problem;
static int buyers, days;

static struct {
	bool utf16;
	int last_code;
	long line_breaks, line;
	char token[MAX_TOKEN + 1];
} input;

int read_byte(void) {
	int byte = 0;
	while ((byte = getchar()) == EOF && ferror(stdin)) {
		if (errno != EINTR && errno != EAGAIN) {
			perror("solution: cannot read the input");
			exit(EXIT_INPUT);
		}
		clearerr(stdin);
		usleep(1000);
	}
	return byte;
}

void read_byte_order_mark(void) {
	int first = read_byte();
	if (first >= 0xFE && read_byte() == (first ^ 1))
		input.utf16 = true;
	else if (first != 0xEF || read_byte() != 0xBB || read_byte() != 0xBF)
		ungetc(first, stdin);
}

int read_character(void) {
	int code = read_byte();
	if (code == 0 && input.utf16) code = read_byte();
	input.line_breaks += code == '\r' || (code == '\n' && input.last_code != '\r');
	input.last_code = code;
	return code;
}

int read_token(void) {
	int code = ' ', length = 0;
	while (isspace(code)) code = read_character();
	if (code != EOF) input.line = input.line_breaks;
	for (; code != EOF && !isspace(code) && length < MAX_TOKEN; code = read_character())
		input.token[length++] = (char)(isgraph(code) ? code : '?');
	input.token[length] = '\0';
	return length;
}

bool parse_number(const char *text, double *value) {
	char *end = NULL;
	errno = 0;
	*value = strtod(text, &end);
	return end != text && !*end && !strpbrk(text, "nNxX") && (errno == 0 || fabs(*value) < 1);
}

void refuse(const char *name, const char *kind) {
	const char *token = input.token, *note = strlen(token) > 24 ? "..." : "";
	if (strchr(token, '?')) note = " (not plain text)";
	if (strchr(token, ',')) note = " (use decimal points and spaces, not commas)";
	fprintf(stderr, "solution: line %ld: expected %s (%s), found %.24s%s\n", input.line + 1, name, kind,
			*token ? token : "the end of the input", note);
	exit(EXIT_INPUT);
}

double read_real(const char *name) {
	double value = 0;
	if (read_token() == MAX_TOKEN || !parse_number(input.token, &value)) refuse(name, "a finite number");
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
	problem.slack = -problem.boxes;
	for (int i = 0; i < buyers; i++) {
		problem.first_price[i] = read_whole("a price P", 1, 1e15);
		problem.limit[i] = read_whole("a limit L", 0, 1e9);
		problem.point += problem.first_price[i] / 1e6;
		problem.slack += problem.limit[i];
	}
	if (problem.slack < 0) refuse("a larger limit L", "the limits must add up to c or more");
}

void read_alphas(void) {
	double squares = 0, mean_price = 1e6 * problem.point / buyers;
	for (int i = 1; i < buyers; i++)
		for (int j = 0; j < i; j++)
			for (int t = 0; t < days; t++) {
				double alpha = problem.alpha[i][t][j] = read_real("alpha");
				problem.alpha_from[j][t][i] = (float)alpha;
				squares += square(alpha);
			}
	problem.typical_weight = sqrt(2 * squares / days) / buyers / log(mean_price + 2);
}

void read_problem(void) {
	struct stat source;
	read_byte_order_mark();
	buyers = (int)read_whole("n", 1, MAX_BUYERS);
	days = (int)read_whole("T", 1, MAX_DAYS);
	problem.boxes = read_whole("c", 0, 1e9);
	read_buyers();
	for (int i = 0; i < buyers * days; i++) problem.k[i / days][i % days] = read_real("k");
	for (int i = 0; i < buyers * days; i++) problem.eps[i / days][i % days] = read_real("eps");
	read_alphas();
	for (int lag = 1; lag <= days; lag++) problem.beta[MAX_DAYS + lag] = read_real("beta");
	if (fstat(0, &source) == 0 && S_ISREG(source.st_mode) && read_token() > 0)
		fprintf(stderr, "solution: line %ld: warning: ignoring text after the last value\n", input.line + 1);
}

// ==== 4. Kernels
// Loops run in eights, so Lines are zero outside their range.

#if defined(__x86_64__) && defined(__GLIBC__) && !defined(PORTABLE)
#define KERNEL __attribute__((target_clones("fma", "default")))
#else
#define KERNEL
#endif
#define INLINE __attribute__((always_inline)) static inline

// The weights of a buyer's swing on later buyers. A cubic in x gives ln(1 + x) to 1e-3.
INLINE void weigh(float *__restrict weight, int buyer, int t, const double *price) {
	for (int i = buyer / 8 * 8; i < (buyers + 7) / 8 * 8; i++) {
		float gap = (float)max(fabs(price[buyer] - price[i]), exp(1));
		int32_t bits = 0;
		memcpy(&bits, &gap, sizeof bits);
		float power = (float)((bits >> 23) - 127), x = (float)(bits & 0x7FFFFF) / 0x800000;
		weight[i] = problem.alpha_from[buyer][t][i] / (power * 0.6931F + x * (0.9862F + x * (x * 0.1149F - 0.408F)));
	}
}

INLINE void add_scaled(float *__restrict sum, const Line line, double scale, int from, int to) {
	for (int j = from / 8 * 8; j < (to + 7) / 8 * 8; j++) sum[j] += (float)scale * line[j];
}

INLINE float dot(const Line a, const Line b, int from, int to) {
	float sum[8] = {0};
	for (int j = from / 8 * 8; j < to; j += 8)
		for (int lane = 0; lane < 8; lane++) sum[lane] += a[j + lane] * b[j + lane];
	return sum[0] + sum[1] + sum[2] + sum[3] + sum[4] + sum[5] + sum[6] + sum[7];
}

// ==== 5. The incremental simulator
// A row is one buyer's days. Moves hold its pushes still, for speed. Its miss is |error| plus the doubt: what the
// scorer's floating-point error could add.

enum { POOL = MAX_DAYS }; // a day for unsold boxes

typedef struct {
	double price, factor, push, echo, portion;
	double boxes, room;
	double jitter, push_jitter;
} Day;

typedef struct {
	int buyer;
	bool is_lever;
	int whole_from; // a planned lever's first whole room; days + 1 if none
	double mismatch; // ln(the room that a lever may leave / the room that it does)
	double error, doubt;
	Day day[MAX_DAYS + 1];
} Row;

double room_of(const Row *row) { return row->day[days].room; }
double sold_by(const Row *row) { return row->day[0].room - room_of(row); }
double swing_of(const Row *row, int t) { return row->day[t + 1].price - row->day[t].price; }
double miss_of(const Row *row) { return min(fabs(row->error) + row->doubt, VAST); }

void set_portion(Row *row, int t, double portion) {
	double sale = portion > 0 ? 1 - exp(-problem.k[row->buyer][t] * portion) : 0;
	row->day[t].portion = portion;
	row->day[t].factor = 1 + problem.eps[row->buyer][t] + sale;
}

double portion_for(const Row *row, int t, double factor) {
	double decay = max(2 + problem.eps[row->buyer][t] - factor, 1e-9), k = problem.k[row->buyer][t];
	return k != 0 ? clamp(-log(decay) / k, 0, 0.95) : 0;
}

// d factor / d portion
double factor_rate(const Row *row, int t) {
	return problem.k[row->buyer][t] * (2 + problem.eps[row->buyer][t] - row->day[t].factor);
}

const double *echo_of(int sale_day) { return problem.beta + MAX_DAYS - sale_day; }

KERNEL void find_echoes(Row *row) {
	double echo[MAX_DAYS] = {0};
	for (int t = 0; t < days; t++) {
		Day *day = &row->day[t];
		day->echo = echo[t];
		for (int later = t; later < days && day->boxes > 0; later++) echo[later] += day->boxes * echo_of(t)[later];
	}
}

void advance(Day *day) { day[1].price = day->price * day->factor + (day->push + day->echo); }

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
	row->is_lever = false;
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

// A day's effect is what one more box on it adds to the error. Growth is what a unit of price becomes by the end.
KERNEL void find_effects(const Row *row, double *effect) {
	double growth = 1, through_room = 0;
	memset(effect, 0, sizeof(double) * MAX_DAYS);
	for (int t = days - 1; t >= 0; t--) {
		double sale = growth * row->day[t].price * factor_rate(row, t) / (row->day[t].room + 1);
		for (int earlier = 0; earlier < t; earlier++) effect[earlier] += growth * echo_of(earlier)[t];
		effect[t] += sale + through_room;
		through_room += sale * row->day[t].portion;
		growth *= row->day[t].factor;
	}
}

int best_day(const double *effect, double error) {
	int day = 0;
	for (int t = 1; t < days; t++)
		if (fabs(error + effect[t]) < fabs(error + effect[day])) day = t;
	return day;
}

// ==== 6. The market
// A buyer depends only on earlier ones, so settling rows in order makes all exact. The jitter is a magnified sample of
// floating-point error, which we follow from buyer to buyer, and add to the doubt.

typedef struct {
	Line growth[MAX_DAYS + 1]; // from the next day
	double price[MAX_DAYS + 1][WIDTH], jitter[MAX_DAYS + 1][MAX_BUYERS];
	Row row[MAX_BUYERS];
} Market;

// Finds a row's exact pushes. Jitter also stretches the weights.
void refresh_row(const Market *market, Row *row) {
	find_echoes(row);
	for (int t = 0, buyer = row->buyer; t < days; t++) {
		Day *day = &row->day[t];
		const double *price = market->price[t], *jitter = market->jitter[t];
		double push = 0, push_jitter = 0;
		for (int j = 0; j < buyer; j++) {
			double swing = market->price[t + 1][j] - price[j], gap = day->price - price[j];
			double divisor = log(max(fabs(gap), exp(1))), weight = problem.alpha[buyer][t][j] / divisor;
			double stretch = (day->jitter - jitter[j]) * gap / (divisor * (gap * gap + 1));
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

// The boxes sold beyond c.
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
		move_boxes(row, POOL, days - 1, min(unsold, room_of(row)));
		unsold -= sold_by(row);
		settle(market, row);
	}
}

void clear_sales(Market *market, double spared_limit) {
	for (Row *row = market->row; row < market->row + buyers; row++) {
		if (row->day[0].room > spared_limit) empty_row(row);
		settle(market, row);
	}
}

bool is_valid(const Market *market) {
	for (const Row *row = market->row; row < market->row + buyers; row++)
		for (const Day *day = row->day; day < row->day + days; day++)
			if (day->boxes != floor(clamp(day->boxes, 0, day->room))) return false;
	return debt_of(market) == 0;
}

void keep_if_better(const Market *market, Market *best) {
	if (is_valid(market) && loss_of(market) < loss_of(best)) *best = *market;
}

// ==== 7. Selling exactly c

// Trades with the pool on the best day, and returns the cost per box.
double trade(const Row *row, double wanted, Row *traded) {
	double least = HUGE_VAL;
	for (int t = days - 1; t >= 0; t--) {
		double boxes = clamp(wanted, -row->day[t].boxes, room_of(row));
		Row trial = *row;
		if (!move_boxes(&trial, POOL, t, boxes)) continue;
		double cost = (miss_of(&trial) - miss_of(row)) / fabs(boxes);
		if (cost >= least) continue;
		least = cost;
		*traded = trial;
	}
	return least;
}

// Quotes go stale, so the cheapest is quoted again, and trades only if it stays the cheapest.
void collect_debt(Market *market, bool from_levers) {
	double quote[MAX_BUYERS];
	Row traded;
	for (int i = 0; i < MAX_BUYERS; i++) quote[i] = market->row[i].is_lever == from_levers ? -HUGE_VAL : HUGE_VAL;
	for (int cheapest = 0, quoted = -1; fabs(debt_of(market)) >= 1; quoted = cheapest) {
		for (int i = 0; i < buyers; i++)
			if (quote[i] < quote[cheapest]) cheapest = i;
		if (quote[cheapest] == HUGE_VAL) return;
		Row *row = &market->row[cheapest];
		if (cheapest == quoted) *row = traded;
		quote[cheapest] = trade(row, -debt_of(market), &traded);
	}
}

void pay_debt(Market *market) {
	collect_debt(market, false);
	collect_debt(market, true);
	settle_all(market);
}

int strongest_day(int buyer) {
	int day = 0;
	for (int t = 1; t < days; t++)
		if (problem.k[buyer][t] < problem.k[buyer][day]) day = t;
	return day;
}

double dump_room(const Row *row) {
	return row->is_lever ? 0 : max(room_of(row) - min(problem.slack / buyers, COARSE_LIMIT), 0);
}

// Spreads spare boxes by room, on the best day or, if that explodes, the last.
void dump_surplus(Market *market) {
	double room = 0, surplus = -debt_of(market);
	for (int i = 0; i < buyers; i++) room += dump_room(&market->row[i]);
	for (Row *row = market->row; row < market->row + buyers; row++) {
		double boxes = min(ceil(dump_room(row) * min(surplus / room, 1)), -debt_of(market));
		Row traded = *row;
		trade(row, boxes, &traded);
		if (miss_of(&traded) < EXPLOSION * row->day[0].price)
			*row = traded;
		else
			move_boxes(row, POOL, days - 1, boxes);
		settle(market, row);
	}
}

// ==== 8. Sharing the boxes
// Curing a small buyer outright can beat half curing a large one. So each buyer offers rows with ever more boxes, and
// if they want too many, a knapsack picks one offer from each.

enum { LOTS = 2000, MOST_OFFERS = 48 };

static struct {
	int offers[MAX_BUYERS];
	Row offer[MAX_BUYERS][MOST_OFFERS];
	double least[MAX_BUYERS + 1][LOTS + 1]; // miss of the first buyers, by lots of c / LOTS boxes
	int choice[MAX_BUYERS][LOTS + 1];
} knapsack;

void add_offer(const Row *row) {
	int *offers = &knapsack.offers[row->buyer];
	if (*offers < MOST_OFFERS) ++*offers;
	knapsack.offer[row->buyer][*offers - 1] = *row;
}

void offer_cures(const Market *market, Row *row) {
	double effect[MAX_DAYS];
	for (int to_go = (int)CURE_SALES, sale = 1; to_go > 0 && sale < 2 * CURE_SALES; sale++) {
		if (to_go < 4) refresh_row(market, row);
		find_effects(row, effect);
		int day = best_day(effect, row->error);
		double most = min(problem.boxes - sold_by(row), ceil(2 * room_of(row) / CURE_SALES));
		if (most < 1 || !(fabs(row->error + effect[day]) < fabs(row->error))) break;
		if (sale % 3 == 2) add_offer(row);
		double boxes = clamp(rint(-row->error / effect[day] / to_go), 1, most);
		move_boxes(row, POOL, day, boxes);
		if (boxes < most) to_go--;
		run.work++;
	}
	add_offer(row);
}

// If plain sales cannot halve the miss, flipping the price's sign may.
void offer_all(const Market *market, Row *row) {
	Row flipped = *row;
	int day = strongest_day(row->buyer);
	offer_cures(market, row);
	if (miss_of(row) < miss_of(&flipped) / 2) return;
	move_boxes(&flipped, POOL, day, floor(portion_for(&flipped, day, -1) * room_of(&flipped)));
	offer_cures(market, &flipped);
}

void pack_offers(int i, double lot) {
	double *before = knapsack.least[i], *after = knapsack.least[i + 1];
	for (int lots = 0; lots <= LOTS; lots++) after[lots] = HUGE_VAL;
	for (int at = 0; at < knapsack.offers[i]; at++) {
		double miss = miss_of(&knapsack.offer[i][at]);
		for (int taken = (int)rint(sold_by(&knapsack.offer[i][at]) / lot), lots = taken; lots <= LOTS; lots++) {
			if (before[lots - taken] + miss >= after[lots]) continue;
			after[lots] = before[lots - taken] + miss;
			knapsack.choice[i][lots] = at;
		}
	}
}

void choose_offers(Market *market) {
	double lot = max(problem.boxes / (int)LOTS, 1);
	memset(knapsack.choice, 0, sizeof knapsack.choice);
	for (int i = 0; i < buyers; i++) pack_offers(i, lot);
	for (int i = buyers - 1, lots = (int)(problem.boxes / lot); i >= 0; i--) {
		market->row[i] = knapsack.offer[i][knapsack.choice[i][lots]];
		lots = (int)max(lots - rint(sold_by(&market->row[i]) / lot), 0);
	}
	settle_all(market);
}

// Adds sales to all but the levers. It may leave a debt.
void share_boxes(Market *market) {
	for (Row *row = market->row; row < market->row + buyers; row++) {
		refresh_row(market, row);
		knapsack.offers[row->buyer] = 0;
		add_offer(row);
		if (!row->is_lever && progress() < 1) offer_all(market, row);
		settle(market, row);
	}
	if (debt_of(market) > 0) choose_offers(market);
	if (debt_of(market) < 0) dump_surplus(market);
}

// ==== 9. The shadow price of a box
// A buyer can bear its error, or spend boxes on direct control. The shadow price, in error per box, is that at which
// buyers want just c boxes. A shift is what a change in earlier swings adds to a buyer's error.

enum { LOWER, RAISE };

// A linear view of a buyer, for lowering its error and for raising it.
typedef struct {
	double idle, miss; // its error before direct control, and the expected |idle|
	double fixed_boxes, usable_room;
	double effect[2]; // of its best box
	double cost[2]; // of a unit of error: 1 if borne
} Prospect;

Prospect prospect_of(const Row *row) {
	Prospect prospect = {row->error, 0, row->is_lever ? sold_by(row) : 0, VAST, {0, 0}, {1, 1}};
	double effect[MAX_DAYS] = {0};
	if (!row->is_lever) find_effects(row, effect);
	for (int t = 0; t < days; t++) {
		prospect.idle -= effect[t] * row->day[t].boxes;
		prospect.effect[LOWER] = max(-effect[t], prospect.effect[LOWER]);
		prospect.effect[RAISE] = max(effect[t], prospect.effect[RAISE]);
	}
	prospect.miss = fabs(prospect.idle);
	return prospect;
}

typedef struct {
	double shadow_price, debt, borne; // borne error stays uncured
} Demand;

// Also sets the prospects' costs. An unsure error may go either way, so it has a need in both.
Demand demand_at(Prospect *prospects, double shadow_price) {
	Demand demand = {shadow_price, -problem.boxes, 0};
	for (Prospect *prospect = prospects; prospect < prospects + buyers; prospect++) {
		demand.debt += prospect->fixed_boxes;
		demand.borne += prospect->miss;
		for (int way = LOWER; way <= RAISE; way++) {
			double effect = prospect->effect[way], most = effect * prospect->usable_room;
			double need = (prospect->miss + (way == LOWER ? prospect->idle : -prospect->idle)) / 2;
			prospect->cost[way] = effect > shadow_price && need < most ? shadow_price / effect : 1;
			if (effect <= shadow_price) continue;
			demand.debt += min(need, most) / effect;
			demand.borne -= min(need, most);
		}
	}
	return demand;
}

Demand find_shadow_price(Prospect *prospects, double mean_miss) {
	double low = LEAST_WORTH * mean_miss * buyers / (problem.boxes + 1);
	double ratio = 256;
	while (ratio > 1.01) {
		if (demand_at(prospects, low * ratio).debt > 0) low *= ratio;
		ratio = sqrt(ratio);
	}
	return demand_at(prospects, low);
}

KERNEL void find_shifts(Line shift, const Market *market, int buyer, int t) {
	weigh(shift, buyer, t, market->price[t]);
	for (int i = buyer; i < buyers; i++) shift[i] *= market->growth[t][i];
}

double control_cost(const Prospect *prospect, double shift) {
	double idle = prospect->idle + shift;
	return max(idle * prospect->cost[LOWER], -idle * prospect->cost[RAISE]);
}

// ==== 10. Moves
// A move changes a row by move_boxes; false discards it. `credit` bounds a trade with the pool.

typedef struct {
	int from, to;
	double low, high;
} Transfer;

int pick_sale(const Row *row) {
	int day = below(days);
	for (int t = 1; t < days && row->day[day].boxes == 0; t++) day = day + 1 < days ? day + 1 : 0;
	return day;
}

Transfer pick_transfer(const Row *row, double credit) {
	bool pooled = credit >= 1 && (sold_by(row) == 0 || uniform() < POOL_ODDS);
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
	for (int tries = 0; tries < AIM_TRIES; tries++) {
		double before = row->error, amount = next - moved;
		if (!move_boxes(row, transfer.from, transfer.to, amount)) break;
		moved = next;
		next = rint(clamp(moved - row->error * amount / (row->error - before), transfer.low, transfer.high));
	}
	return moved != 0;
}

bool fine_move(Row *row) {
	double effect[MAX_DAYS];
	int from = pick_sale(row);
	find_effects(row, effect);
	return move_boxes(row, from, best_day(effect, row->error - effect[from]), min(row->day[from].boxes, 1));
}

bool repaired_move(Row *row, double credit) {
	double before = fabs(row->error);
	bool moved = random_move(row, credit);
	for (int to_go = below((int)REPAIRS); to_go > 0 && fabs(row->error) >= before; to_go--)
		moved |= aimed_move(row, credit);
	if (fabs(row->error) >= before) fine_move(row);
	return moved;
}

static const struct {
	const char *name;
	bool (*make)(Row *row, double credit);
	double odds;
} MOVES[] = {
	{"repaired", repaired_move, 1},
};
enum { MOVE_KINDS = sizeof MOVES / sizeof *MOVES };

// ==== 11. The annealer
// The walk is a working copy of the market. A visit anneals one of its rows, and a sweep visits all in order, with
//     energy = the row's miss + later buyers' costs + shadow_price * debt + penalty * debt^2 / 2
// Each turn walks from the best market, in one of three ways.

enum {
	CYCLE, // cooling sweeps, in which boxes pass between buyers as debt
	QUENCH, // one deep sweep with the pool shut, for the last points
	SELFISH, // a quench that ignores later buyers, whose huge errors would veto any move
	TURN_KINDS
};

typedef struct {
	Line shift;
	double later_cost, debt;
} Forecast;

static struct {
	Market walk;
	Forecast forecast;
	Line unit_shift[MAX_DAYS];
	Prospect prospect[MAX_BUYERS];
	int kind;
	double retune, shadow_price, penalty; // retune is HUGE_VAL if nobody may
	double usual_miss; // rows that miss by more get longer visits
	long tried[MOVE_KINDS], kept[MOVE_KINDS];
} annealer;

double energy_of(const Row *row, const Forecast *forecast) {
	double pool = forecast->debt * (annealer.shadow_price + annealer.penalty * forecast->debt / 2);
	return miss_of(row) + forecast->later_cost + pool;
}

// Forecasts the trial. A later buyer bears its shift, or pays to cure itself again, to `retune` times its miss.
KERNEL void foresee(const Row *old, const Row *trial, Forecast *forecast) {
	double cost = 0;
	for (int t = 0; t < days; t++) {
		double swing = swing_of(trial, t);
		if (annealer.kind == SELFISH)
			cost += SWING_TAX * problem.typical_weight * fabs(swing);
		else
			add_scaled(forecast->shift, annealer.unit_shift[t], swing - swing_of(old, t), old->buyer, buyers);
	}
	for (int i = old->buyer + 1; i < buyers && annealer.kind != SELFISH; i++) {
		const Row *later = &annealer.walk.row[i];
		double shift = forecast->shift[i];
		double cure = control_cost(&annealer.prospect[i], shift) - control_cost(&annealer.prospect[i], 0);
		cost += min(later->is_lever ? HUGE_VAL : annealer.retune * miss_of(later) + cure, fabs(later->error + shift));
	}
	forecast->later_cost = cost;
	forecast->debt += sold_by(trial) - sold_by(old);
}

// The most boxes worth borrowing at this penalty.
double credit_of(const Row *row) {
	if (annealer.kind != CYCLE) return 0;
	double affordable = sqrt(8 * (miss_of(row) + annealer.usual_miss) / annealer.penalty);
	return floor(fabs(annealer.forecast.debt) + min(affordable, problem.slack));
}

// Tests a move by the Metropolis rule, and again with exact pushes.
void try_move(Row *row, double temperature) {
	Row trial = *row;
	Forecast forecast = annealer.forecast;
	double threshold = energy_of(row, &forecast) - temperature * log(uniform());
	int kind = below(MOVE_KINDS);
	run.work++;
	if (uniform() > MOVES[kind].odds || !MOVES[kind].make(&trial, credit_of(row))) return;
	annealer.tried[kind]++;
	foresee(row, &trial, &forecast);
	if (!(energy_of(&trial, &forecast) < threshold)) return;
	refresh_row(&annealer.walk, &trial);
	if (!(energy_of(&trial, &forecast) < threshold)) return;
	annealer.kept[kind]++;
	annealer.forecast = forecast;
	*row = trial;
}

// Tries moves, cooling as they or the time run out.
void visit(Row *row, double heat, double deadline) {
	for (int t = 0; t < days; t++) find_shifts(annealer.unit_shift[t], &annealer.walk, row->buyer, t);
	foresee(row, row, &annealer.forecast);
	double start = progress(), most = LONGEST_VISIT;
	for (int move = 1;; move++) {
		if (move % 8 == 0) most = min(move * (deadline - start) / (progress() - start), LONGEST_VISIT);
		double to_go = min(PATIENCE * (1 + miss_of(row) / annealer.usual_miss), most) - move;
		if (to_go < 0) break;
		double unit = annealer.kind == CYCLE ? annealer.usual_miss : miss_of(row);
		try_move(row, heat * unit * square(to_go / LONGEST_VISIT));
	}
	publish(&annealer.walk, row);
}

void begin_sweep(void) {
	for (int i = 0; i < buyers; i++) annealer.prospect[i] = prospect_of(&annealer.walk.row[i]);
	Demand demand = find_shadow_price(annealer.prospect, annealer.usual_miss);
	annealer.shadow_price = demand.debt > 0 ? demand.shadow_price : 0;
	memset(annealer.forecast.shift, 0, sizeof(Line));
	annealer.forecast.debt = debt_of(&annealer.walk);
}

void sweep(double heat, double tightening, double deadline) {
	begin_sweep();
	for (int i = 0; i < buyers; i++) {
		Row *row = &annealer.walk.row[i];
		annealer.penalty *= tightening;
		settle(&annealer.walk, row);
		if (progress() < 1 && (annealer.kind == CYCLE || !row->is_lever))
			visit(row, heat, part_way_to(deadline, 2.0 / (buyers - i + 1)));
	}
}

// A tiny usual miss prolongs each visit to an uncured row.
void quench(int turn, double deadline) {
	annealer.usual_miss =
		annealer.kind == SELFISH ? annealer.usual_miss / 2000 : problem.point / buyers / (1 + turn / 2.0);
	annealer.retune = 0;
	sweep(QUENCH_HEAT, 1, deadline);
}

// Sweeps cool as the penalty tightens. At first a debt of `loan` costs about the total miss, and at last one box costs
// the usual miss. Long cycles start bolder, by counting on retuning.
void run_cycle(Market *best, int sweeps, double deadline) {
	double loan = pow(min(problem.boxes, problem.slack) + buyers, log_uniform(3) / 2);
	double range = 2 + square(loan) / buyers;
	annealer.penalty = 2 * annealer.usual_miss / range;
	for (int to_go = sweeps; to_go > 0 && progress() < deadline; to_go--) {
		annealer.retune = sweeps > FIRST_SWEEPS && 2 * to_go > sweeps ? 2 : HUGE_VAL;
		sweep(HEAT * square(to_go), pow(range, 1.0 / sweeps / buyers), part_way_to(deadline, 2.0 / (to_go + 1)));
		keep_if_better(&annealer.walk, best);
	}
	pay_debt(&annealer.walk);
}

void take_turn(Market *best, int kind, int turn, double deadline) {
	annealer.kind = kind;
	annealer.walk = *best;
	annealer.usual_miss = min(loss_of(best), FULL_SCORE) * problem.point / buyers;
	if (kind == CYCLE)
		run_cycle(best, FIRST_SWEEPS + turn, deadline);
	else
		quench(turn, deadline);
	keep_if_better(&annealer.walk, best);
}

// One uncured row spoils a selfish turn, so it gets longest.
double turn_end(int kind, double start, double grace) {
	return min(progress() + (kind == SELFISH ? 5 : 2) * grace + (progress() - start) / 2, 1);
}

// A gain extends the deadline. A turn without one gives way to the next kind, selfish only if room is short.
void anneal(Market *best, double grace) {
	double start = progress(), deadline = start + grace;
	int kind = loss_of(best) > FULL_SCORE ? SELFISH : CYCLE;
	for (int turn = 0; loss_of(best) >= 1 && progress() < min(deadline, 1); turn++) {
		double old_loss = loss_of(best);
		take_turn(best, kind, turn, turn_end(kind, start, grace));
		if (loss_of(best) < (1 - GAIN_SHARE) * old_loss)
			deadline = start + min(grace + 2 * (progress() - start), 8 * grace);
		else
			kind = (kind + 1) % (problem.slack < problem.boxes ? TURN_KINDS : SELFISH);
	}
}

// ==== 12. Lever plans
// A lever pays only when dozens of its sales are right at once. So a plan optimises them together, in a model:
//     cost = miss borne + shadow_price * debt + each lever's (fee + mismatch^2 term + risk) + a constant

typedef struct {
	Line multiplier; // of the fit's last step
	double scale, cost, shadow_price, slack;
	int levers;
	Prospect prospect[MAX_BUYERS];
	Row lever[MOST_LEVERS]; // by buyer
} Plan;

void insert_by_cost(Plan *sorted, int at, const Plan *plan) {
	for (; at > 0 && sorted[at - 1].cost > plan->cost; at--) sorted[at] = sorted[at - 1];
	sorted[at] = *plan;
}

static struct {
	Market base; // with no sales, unless a small buyer keeps its cure
	Line effect[MAX_DAYS], effect_per_shift[MAX_DAYS]; // a box does more at a raised price
} model;

void build_model(const Market *market, double spared_limit) {
	double effect[MAX_DAYS];
	model.base = *market;
	clear_sales(&model.base, spared_limit);
	for (int i = 0; i < buyers; i++) {
		const Row *row = &model.base.row[i];
		find_effects(row, effect);
		for (int t = 0; t < days; t++) {
			model.effect[t][i] = (float)effect[t];
			model.effect_per_shift[t][i] = (float)(problem.k[i][t] / (room_of(row) + 1) / row->day[t].factor);
		}
	}
}

// Adds what the model leaves out: the pushes of direct control in the plan's real market.
void correct_model(const Plan *plan, const Market *market) {
	for (int i = 0; i < buyers; i++) {
		Row row = model.base.row[i];
		refresh_row(market, &row);
		model.base.row[i].error += row.error - plan->prospect[i].idle;
	}
	for (const Row *row = plan->lever; row < plan->lever + plan->levers; row++)
		for (int t = 0; t < days; t++)
			model.base.row[row->buyer].day[t].push += market->row[row->buyer].day[t].push - row->day[t].push;
}

// Turns portions into boxes. They must leave the first whole room, or else at most the slack.
void derive_sales(Row *row, double slack) {
	double room = row->day[0].room;
	for (int t = 0; t < days && t < row->whole_from; t++) {
		Day *day = &row->day[t];
		day->room = room;
		if (day->portion > room / (room + 1)) set_portion(row, t, room / (room + 1));
		day->boxes = day->portion * (room + 1);
		room = max(room - day->boxes, 0);
	}
	find_echoes(row);
	if (row->whole_from > days) row->day[days].room = room;
	double allowed = row->whole_from > days ? min(room, slack) : row->day[row->whole_from].room;
	row->mismatch = log((allowed + 1) / (room + 1));
}

INLINE void weigh_levers(Line *weight, const Plan *plan, int t) {
	double price[WIDTH];
	memcpy(price, model.base.price[t], sizeof price);
	for (int at = 0; at < plan->levers; at++) price[plan->lever[at].buyer] = plan->lever[at].day[t].price;
	for (int at = 0; at < plan->levers; at++) weigh(weight[at], plan->lever[at].buyer, t, price);
}

INLINE void play_day(Plan *plan, int t, Line shift) {
	Line weight[MOST_LEVERS], push = {0};
	weigh_levers(weight, plan, t);
	for (int at = 0; at < plan->levers; at++) {
		Row *row = &plan->lever[at];
		const Row *base = &model.base.row[row->buyer];
		row->day[t].push = base->day[t].push + push[row->buyer];
		advance(&row->day[t]);
		add_scaled(push, weight[at], swing_of(row, t) - swing_of(base, t), row->buyer, buyers);
	}
	for (int i = 0; i < buyers; i++) shift[i] += push[i] * model.base.growth[t][i];
}

// Simulates the levers, and finds each buyer's prospect.
KERNEL void play_plan(Plan *plan) {
	Line shift = {0}, lowest = {0}, highest = {0};
	for (int t = 0; t < days; t++) {
		for (int i = 0; i < buyers; i++) {
			float effect = model.effect[t][i] + model.effect_per_shift[t][i] * shift[i];
			lowest[i] = effect < lowest[i] ? effect : lowest[i];
			highest[i] = effect > highest[i] ? effect : highest[i];
		}
		play_day(plan, t, shift);
	}
	for (int i = 0; i < buyers; i++) {
		const Row *base = &model.base.row[i];
		double margin = DISTRUST * (highest[i] - lowest[i]), room = room_of(base) > COARSE_LIMIT ? room_of(base) : 0;
		Prospect prospect = {
			base->error + shift[i], 0, sold_by(base), room, {-lowest[i] - margin, highest[i] - margin}, {1, 1}};
		plan->prospect[i] = prospect;
	}
	for (Row *row = plan->lever; row < plan->lever + plan->levers; row++) {
		replay_prices(row);
		plan->prospect[row->buyer] = prospect_of(row);
	}
}

typedef struct {
	double noise; // variance added to later errors
	double risk; // cost to the lever's way home
} Harm;

// Rounding gives a sale a variance of up to 1/12. The swing errs as the factor does, and the last price as its log.
Harm rounding_harm(const Row *row, int t, double scale) {
	const Day *day = &row->day[t];
	double variance = square(factor_rate(row, t) / (day->room + 1)) * day->boxes / (1 + 12 * day->boxes);
	Harm harm = {NOISE * variance * square(day->price * problem.typical_weight),
				 HOMING_RISK * variance * (row->day[0].price + scale) / (square(day->factor) + 1e-12)};
	return harm;
}

static const double MISMATCH_COST = 1e6, ROOM_DAMPING = 4;

// Finds a plan's cost from its portions.
void appraise(Plan *plan) {
	double cost = LEAST_WORTH * plan->scale * buyers, variance = square(SMOOTHING * plan->scale);
	plan->slack = problem.slack;
	for (Row *row = plan->lever; row < plan->lever + plan->levers; row++) {
		derive_sales(row, max(plan->slack, 0));
		plan->slack -= room_of(row);
		cost += plan->scale * (LEVER_FEE + MISMATCH_COST * square(row->mismatch) / 2);
	}
	play_plan(plan);
	const Row *row = plan->lever;
	for (int i = 0; i < buyers; i++) {
		plan->prospect[i].miss = sqrt(square(plan->prospect[i].idle) + variance);
		if (row == plan->lever + plan->levers || row->buyer != i) continue;
		for (int t = 0; t < days && t < row->whole_from; t++) {
			Harm harm = rounding_harm(row, t, plan->scale);
			variance += harm.noise;
			cost += harm.risk;
		}
		row++;
	}
	Demand demand = find_shadow_price(plan->prospect, plan->scale);
	plan->shadow_price = demand.shadow_price;
	plan->cost = min(cost + demand.borne + demand.shadow_price * demand.debt, HUGE_VAL);
	run.work += 6 + 8 * plan->levers;
}

// ==== 13. Fitting a plan: damped Gauss-Newton
// The variables are the unrounded portions. The outputs are each buyer's idle error, and each lever's -ln(room). A step
// x moves them by J x, where J is the Jacobian. With a parabola for each output's cost (gradients g, curvatures C), the
// gradient h of rounding's harm, and freedoms S, which damp it, the best step comes from the multipliers m:
//     (1 / C + J S J') m = g / C - J S h        x = -S (J' m + h)

typedef struct {
	double gradient, curvature;
} Parabola;

typedef struct {
	Line column; // of J, and then h
	double sensitivity; // of ln(factor) and ln(room), squared
	double freedom; // S
	Row *row;
	int day;
} Variable;

static struct {
	Line adjoint[MOST_LEVERS][MAX_DAYS], matrix[WIDTH];
	Parabola parabola[WIDTH];
	Variable variable[(int)MOST_LEVERS * MAX_DAYS], *end;
	int outputs;
} fit;

// An adjoint is d errors / d swing. A swing acts by its pushes, by later levers' swings, and by its own next price.
KERNEL void find_adjoints(const Plan *plan) {
	Line weight[MOST_LEVERS], by_price[MOST_LEVERS] = {{0}};
	for (int at = 0; at < plan->levers; at++) by_price[at][plan->lever[at].buyer] = 1;
	for (int t = days - 1; t >= 0; t--) {
		weigh_levers(weight, plan, t);
		for (int at = plan->levers - 1; at >= 0; at--) {
			const Row *row = &plan->lever[at];
			float *by_swing = fit.adjoint[at][t];
			memcpy(by_swing, by_price[at], sizeof(Line));
			for (int i = row->buyer; i < buyers; i++) by_swing[i] += weight[at][i] * model.base.growth[t][i];
			for (int later = plan->levers - 1; later > at; later--) {
				int i = plan->lever[later].buyer;
				by_swing[i] = by_price[at][i];
				add_scaled(by_swing, fit.adjoint[later][t], weight[at][i], i, buyers);
			}
			add_scaled(by_price[at], by_swing, row->day[t].factor - 1, row->buyer, buyers);
		}
	}
}

// Makes each unrounded sale a variable. A rate is a derivative by its portion, and h is that of this and later harms.
KERNEL void add_variables(Plan *plan, int lever, double noise_cost) {
	Row *row = &plan->lever[lever];
	double later_harm = 0;
	for (int t = (int)min(row->whole_from, days) - 1; t >= 0; t--) {
		const Day *day = &row->day[t];
		double room_rate = 1 / (1 - day->portion);
		double log_factor_rate = factor_rate(row, t) * day->factor / (square(day->factor) + 1e-12);
		Variable variable = {{0}, square(log_factor_rate) + square(room_rate), 0, row, t};
		add_scaled(variable.column, fit.adjoint[lever][t], day->price * factor_rate(row, t), row->buyer, buyers);
		variable.column[buyers + lever] = (float)room_rate;

		Harm harm = rounding_harm(row, t, plan->scale);
		double own_harm = harm.noise * noise_cost + harm.risk;
		double own_rate = own_harm * problem.k[row->buyer][t] + harm.risk * log_factor_rate;
		variable.column[fit.outputs] = (float)(2 * (later_harm * room_rate - own_rate));
		later_harm += own_harm;
		*fit.end++ = variable;
	}
}

// A parabola that touches the cost of |error| from above.
Parabola error_parabola(const Prospect *prospect) {
	double mean_cost = (prospect->cost[LOWER] + prospect->cost[RAISE]) / 2, curvature = mean_cost / prospect->miss;
	Parabola parabola = {prospect->cost[LOWER] - mean_cost + curvature * prospect->idle, curvature};
	return parabola;
}

// A penalty holds a mismatch at zero. Otherwise, spare room saves boxes.
Parabola room_parabola(const Plan *plan, const Row *row) {
	Parabola held = {MISMATCH_COST * plan->scale * row->mismatch, MISMATCH_COST * plan->scale};
	Parabola spare = {plan->shadow_price * (room_of(row) + 1), ROOM_DAMPING * plan->scale};
	return row->whole_from > days && row->mismatch == 0 ? spare : held;
}

// Sets up J, g, C and h.
void linearise(Plan *plan) {
	double noise_cost = 0; // d cost / d variance
	fit.end = fit.variable;
	fit.outputs = buyers + plan->levers;
	find_adjoints(plan);
	for (int i = buyers - 1, at = plan->levers - 1; at >= 0; i--) {
		if (plan->lever[at].buyer == i) {
			fit.parabola[buyers + at] = room_parabola(plan, &plan->lever[at]);
			add_variables(plan, at--, noise_cost);
		}
		fit.parabola[i] = error_parabola(&plan->prospect[i]);
		noise_cost += fit.parabola[i].curvature / 2;
	}
}

// Builds the system, with minus its right side as a last column, and finds m.
KERNEL void solve_multipliers(Line multiplier, int first) {
	Line *matrix = fit.matrix;
	int last = fit.outputs;
	memset(matrix, 0, sizeof fit.matrix);
	for (const Variable *variable = fit.variable; variable < fit.end; variable++)
		for (int a = variable->row->buyer; a < last && variable->freedom > 0; a++)
			add_scaled(matrix[a], variable->column, variable->freedom * variable->column[a], a, last + 1);
	for (int a = first; a < last; a++) {
		matrix[a][a] = (float)(max(matrix[a][a], 0) + 1 / fit.parabola[a].curvature);
		matrix[a][last] -= (float)(fit.parabola[a].gradient / fit.parabola[a].curvature);
		for (int b = a + 1; b < last; b++) add_scaled(matrix[b], matrix[a], -matrix[a][b] / matrix[a][a], b, last + 1);
	}
	memset(multiplier, 0, sizeof(Line));
	multiplier[last] = 1;
	for (int a = last - 1; a >= first; a--) multiplier[a] = -dot(matrix[a], multiplier, a, last + 1) / matrix[a][a];
}

KERNEL double step_of(const Variable *variable, const Line multiplier) {
	return -variable->freedom * dot(variable->column, multiplier, variable->row->buyer, fit.outputs + 1);
}

// Applies x, in ln(factor). Each solve cuts the freedom of portions that would fall below zero.
void take_step(Plan *plan, double damping) {
	plan->multiplier[fit.outputs] = 1;
	for (int solve = 0; solve < 2; solve++) {
		for (Variable *variable = fit.variable; variable < fit.end; variable++) {
			variable->freedom = 1 / (damping * plan->scale * variable->sensitivity);
			double drop = -step_of(variable, plan->multiplier);
			double portion = variable->row->day[variable->day].portion;
			if (drop > 0) variable->freedom *= portion / (portion + drop);
		}
		solve_multipliers(plan->multiplier, plan->lever[0].buyer);
	}
	for (const Variable *variable = fit.variable; variable < fit.end; variable++) {
		if (!(variable->freedom > 0)) continue;
		Row *row = variable->row;
		int t = variable->day;
		double factor = row->day[t].factor, change = step_of(variable, plan->multiplier) * factor_rate(row, t);
		set_portion(row, t, portion_for(row, t, factor * exp(change / factor)));
	}
}

// Takes steps that lower the cost. A failed step is undone and raises the damping.
void fit_plan(Plan *plan, double to_beat, double damping) {
	appraise(plan);
	linearise(plan);
	for (int step = 0; step < 30 && fit.end > fit.variable && plan->cost < HUGE_VAL && progress() < 1; step++) {
		Plan before = *plan;
		take_step(plan, damping);
		appraise(plan);
		double gain = before.cost - plan->cost;
		damping *= gain < 0 ? 7 : 0.42;
		if (gain < 0) {
			*plan = before;
			continue;
		}
		if (gain < FIT_TOLERANCE * plan->cost || plan->cost - LOOKAHEAD * gain > to_beat) break;
		linearise(plan);
	}
}

// ==== 14. Finding a route
// A fit cannot take a factor through zero, so dynamic programming first picks each day's height: the lever's price over
// its base price. Heights are powers of a negative ratio, so an odd leap between them flips the sign.

enum { HEIGHTS = 112, HOME = HEIGHTS / 2 };

static struct {
	Parabola parabola[MAX_DAYS];
	double room_cost;
	float height[HEIGHTS], cost[MAX_DAYS + 1][HEIGHTS], leap[MAX_DAYS][HEIGHTS];
} route;

// Sums later buyers' parabolas into one for each day's swing, randomly widened and tilted so that routes differ.
void find_swing_costs(const Plan *plan, const Row *row) {
	double widening = log_uniform(ROUTE_SPREAD), gain = 0, mean_miss = 0;
	for (int i = 0; i < buyers; i++) mean_miss += plan->prospect[i].miss / buyers;
	for (int t = 0; t < days; t++) {
		Line shift;
		Parabola sum = {0, 1 / VAST};
		find_shifts(shift, &model.base, row->buyer, t);
		for (int i = row->buyer; i < buyers; i++) {
			Parabola later = error_parabola(&plan->prospect[i]);
			sum.gradient += later.gradient * shift[i];
			sum.curvature += later.curvature * square(shift[i]) / widening / (1 + mean_miss / plan->prospect[i].miss);
		}
		sum.gradient *= 2 * uniform();
		gain += square(sum.gradient) / sum.curvature;
		sum.gradient -= sum.curvature * swing_of(row, t); // now at a swing of 0
		route.parabola[t] = sum;
	}
	route.room_cost = ROOM_COST * gain / days / log_uniform(ROUTE_SPREAD);
}

INLINE void try_leap(const Row *base, int t, int leap) {
	double factor = base->day[t].factor * route.height[HOME + leap], portion = portion_for(base, t, factor);
	if (leap != 0 && (portion == 0 || portion > 0.85)) return;
	double swing = base->day[t].price * (factor - 1);
	float fixed = (float)(-route.room_cost * log(1 - portion)), linear = (float)(route.parabola[t].gradient * swing);
	float quadratic = (float)(route.parabola[t].curvature * square(swing) / 2), *least = route.cost[t];
	for (int at = (int)max(-leap, 0), end = HEIGHTS - (int)max(leap, 0); at < end; at++) {
		float cost = route.cost[t + 1][at + leap] + fixed + route.height[at] * (linear + route.height[at] * quadratic);
		route.leap[t][at] = cost < least[at] ? (float)leap : route.leap[t][at];
		least[at] = cost < least[at] ? cost : least[at];
	}
}

// Gives the row the route with the least cost of swings, room and last error.
KERNEL void find_route(const Plan *plan, Row *row) {
	const Row *base = &model.base.row[row->buyer];
	double home = base->day[0].price;
	double top = 8 + log_uniform(ROUTE_SPREAD) * ROUTE_HEIGHT * plan->scale / problem.typical_weight / home;
	find_swing_costs(plan, row);
	for (int at = 0; at < HEIGHTS; at++) {
		route.height[at] = (float)pow(-pow(top, 1.0 / (int)HOME), at - HOME);
		route.cost[days][at] = (float)fabs(route.height[at] * base->day[days].price - home);
	}
	for (int t = days - 1; t >= 0; t--) {
		for (int at = 0; at < HEIGHTS; at++) route.cost[t][at] = HUGE_VALF;
		for (int leap = -HOME; leap < HOME; leap++) try_leap(base, t, leap);
	}
	for (int t = 0, at = HOME; t < days; t++) {
		int leap = (int)route.leap[t][at];
		set_portion(row, t, portion_for(row, t, base->day[t].factor * route.height[HOME + leap]));
		at += leap;
	}
	run.work += 20;
}

// ==== 15. Varying a plan
// A variation changes levers or their portions, or returns false. The fit derives the rest.

// Favours buyers with costly ones after them, and with many swings for the worth of their boxes.
int draw_buyer(const Plan *plan) {
	double power = PICKINESS * uniform(), total = 0, later_cost = 0;
	int buyer = -1;
	for (int i = buyers - 1; i >= 0; i--) {
		double swings = max(-problem.k[i][strongest_day(i)], 0) * log(max(problem.limit[i] / COARSE_LIMIT, 1));
		double merit = later_cost * pow(swings / (problem.limit[i] * plan->shadow_price / plan->scale + 1), power);
		total += merit;
		if (total * uniform() < merit) buyer = i;
		later_cost += control_cost(&plan->prospect[i], 0);
	}
	return buyer;
}

bool add_lever(Plan *plan) {
	int buyer = draw_buyer(plan);
	if (buyer < 0 || problem.typical_weight == 0) return false;
	Row *row = plan->lever, *end = row + plan->levers;
	while (row < end && row->buyer < buyer) row++;
	if (row == end || row->buyer != buyer) {
		if (plan->levers == MOST_LEVERS) return false;
		memmove(row + 1, row, sizeof(Row) * (size_t)(end - row));
		plan->levers++;
		*row = model.base.row[buyer];
		row->is_lever = true;
		row->whole_from = days + 1;
	}
	find_route(plan, row);
	return true;
}

bool drop_lever(Plan *plan) {
	if (plan->levers == 0) return false;
	for (int at = below(plan->levers--); at < plan->levers; at++) plan->lever[at] = plan->lever[at + 1];
	return true;
}

bool reroute_lever(Plan *plan) {
	if (plan->levers == 0) return false;
	find_route(plan, &plan->lever[below(plan->levers)]);
	return true;
}

static const struct {
	const char *name;
	bool (*make)(Plan *plan);
	double odds;
} VARIATIONS[] = {
	{"add", add_lever, 0.6},
	{"drop", drop_lever, 0.2},
	{"reroute", reroute_lever, 1},
};
enum { VARIATION_KINDS = sizeof VARIATIONS / sizeof *VARIATIONS };

// ==== 16. Racing plans
// One chain of variations is trapped by its first levers. So rivals are varied in rotation, and winners move up.

static struct {
	Plan rival[RIVALS], empty;
	long tried[VARIATION_KINDS], kept[VARIATION_KINDS];
} race;

void vary_plan(int rival) {
	Plan trial = race.rival[rival];
	double to_beat = trial.cost;
	int kind = below(VARIATION_KINDS);
	if (uniform() > VARIATIONS[kind].odds || !VARIATIONS[kind].make(&trial)) return;
	race.tried[kind]++;
	fit_plan(&trial, to_beat, DAMPING);
	if (!(trial.cost < to_beat)) return;
	race.kept[kind]++;
	insert_by_cost(race.rival, rival, &trial);
}

void rescale_race(double scale) {
	race.empty.scale = scale;
	appraise(&race.empty);
	for (Plan *plan = race.rival; plan < race.rival + RIVALS; plan++) {
		plan->scale = scale;
		appraise(plan);
	}
}

// A race gets less time if the model is far from the result, as where sales are forced.
double model_trust(double total_miss) {
	double ratio = race.empty.cost / total_miss;
	bool is_misled = problem.slack < SOLD_OUT * problem.boxes && (ratio < 0.5 || ratio > 2);
	return is_misled || ratio < LEAST_GAIN ? 0 : clamp(HOPELESS / ratio, 0.25, 1);
}

// The last rivals drop out as the race runs out.
int still_racing(double start, double end, int count) {
	double to_go = min((end - progress()) / (end - start), 1 - count / LONGEST_RACE);
	return end > start && to_go > 0 ? (int)rint(pow(RIVALS, square(to_go))) : 0;
}

// Returns whether the first rival pays. The scale follows its cost down.
bool race_plans(double total_miss, double deadline) {
	const Plan *best = race.rival;
	for (int at = 0; at < RIVALS; at++) race.rival[at] = race.empty;
	rescale_race(total_miss / buyers);
	double start = progress(), end = start + model_trust(total_miss) * (deadline - start);
	for (int count = 0; best->cost > FINE_LOSS * problem.point; count++) {
		int rivals = still_racing(start, end, count);
		if (rivals == 0) break;
		vary_plan(count % rivals);
		if (best->cost < 0.9 * best->scale * buyers) rescale_race(best->cost / buyers);
	}
	bool pays = race.empty.cost - best->cost > LEAST_GAIN * total_miss && best->cost < HOPELESS * total_miss;
	log_line("the empty plan", "forecast", race.empty.cost / problem.point);
	log_line(pays ? "the best plan" : "no plan pays; the best", "forecast", best->cost / problem.point);
	return pays;
}

// ==== 17. Rounding a plan
// Rooms shrink, so late sales are the coarsest. Rounding goes backwards, and refits the earlier sales to make up for
// it and to leave just the rounded room. A beam keeps the best plans.

static struct {
	Plan plan[WIDEST_BEAM + 1], parent[WIDEST_BEAM + 1], child;
	int width;
	double fit_time;
} beam;

// Makes one more room whole, which fixes that day's sale.
void round_room(Row *row, double bias) {
	Day *day = &row->day[--row->whole_from];
	double limit = row->day[0].room;
	if (row->whole_from == days) {
		day->room = clamp(rint(day->room + bias), 0, min(limit, floor(day->room + beam.child.slack)));
		return;
	}
	double room = (day[1].room + 1) / (1 - day->portion) - 1 + bias;
	bool is_first_sale = day->room > limit - 0.5;
	day->room = is_first_sale ? limit : clamp(rint(room), day[1].room, limit);
	day->boxes = day->room - day[1].room;
	set_portion(row, row->whole_from, day->boxes / (day->room + 1));
}

// Rounds each plan back to day t, on that day both ways, and refits.
void branch(int lever, int t, double deadline) {
	Row *row = &beam.child.lever[lever];
	int parents = beam.width;
	for (int at = 0; at < parents; at++) beam.parent[at] = beam.plan[at];
	beam.width = 0;
	for (int at = 0; at < parents && beam.width < WIDEST_BEAM; at++) {
		if (at > 0 && beam.parent[at].cost == beam.parent[at - 1].cost) continue;
		for (int up = 0; up < 2; up++) {
			beam.child = beam.parent[at];
			while (row->whole_from > t + 1) round_room(row, 0);
			round_room(row, up - 0.5);
			fit_plan(&beam.child, beam.parent->cost, ROUNDING_DAMPING);
			insert_by_cost(beam.plan, beam.width++, &beam.child);
		}
		if (progress() > deadline) break;
	}
}

// Sums a lever's squared harms.
double coarseness_of(const Plan *plan, int lever) {
	const Row *row = &plan->lever[lever];
	double total = row->whole_from / VAST; // 0 only if whole
	for (int t = 0; t < days && t < row->whole_from; t++) {
		Harm harm = rounding_harm(row, t, plan->scale);
		total += square(harm.noise * (buyers - row->buyer) / plan->scale + harm.risk);
	}
	return min(total, VAST);
}

// A day's claim on the time.
double effort_of(const Row *row, int t) {
	return t == days || row->day[t].boxes > 0 ? 1 + COARSE_LIMIT / (row->day[t].room + 1) : 0;
}

// Rounds enough days at once that their time pays for two fits.
void round_batch(int lever, double deadline) {
	double start = progress(), span = 0, effort = 1e-9;
	const Row *rows = beam.plan->lever;
	for (int at = 0; at < beam.plan->levers; at++)
		for (int t = 0; t < rows[at].whole_from; t++) effort += effort_of(&rows[at], t);
	int t = rows[lever].whole_from;
	while (t > 0 && span <= 2 * beam.fit_time) span += (deadline - start) * effort_of(&rows[lever], --t) / effort;
	branch(lever, t, start + span);
	beam.fit_time = (progress() - start) / beam.width;
}

// Takes the coarsest lever first, while most can make up for it.
void round_plan(Plan *plan, double deadline) {
	beam.plan[0] = *plan;
	beam.width = 1;
	beam.fit_time = 0;
	while (true) {
		int lever = 0;
		for (int at = 0; at < plan->levers; at++)
			if (coarseness_of(plan, at) > coarseness_of(plan, lever)) lever = at;
		if (plan->lever[lever].whole_from == 0) return;
		round_batch(lever, deadline);
		*plan = beam.plan[0];
	}
}

// ==== 18. The stages
// The result is always valid. run_stage anneals a draft, and keeps it if it is better.

void run_stage(const char *name, Market *draft, Market *result, double grace) {
	pay_debt(draft);
	anneal(draft, grace);
	keep_if_better(draft, result);
	log_line(name, "loss", loss_of(draft));
}

void apply_plan(const Plan *plan, Market *draft) {
	*draft = model.base;
	for (int at = 0; at < plan->levers; at++) draft->row[plan->lever[at].buyer] = plan->lever[at];
	share_boxes(draft);
}

// Races, corrects, rounds and plays a plan. True if it was promising.
bool run_pass(Market *draft, Market *result, double spared_limit) {
	Plan *plan = race.rival;
	double start = progress();
	if (loss_of(result) <= FINE_LOSS || start > LAST_PASS) return false;
	build_model(result, spared_limit);
	if (!race_plans(loss_of(result) * problem.point, part_way_to(1, RACE_SHARE))) return false;
	double race_time = progress() - start;
	for (int count = 0; count < 2; count++) {
		apply_plan(plan, draft);
		if (loss_of(draft) > loss_of(result)) break;
		correct_model(plan, draft);
		fit_plan(plan, HUGE_VAL, DAMPING);
	}
	round_plan(plan, min(part_way_to(1, ROUNDING_SHARE), progress() + race_time));
	for (int at = 0; at < plan->levers && run.verbose; at++)
		fprintf(stderr, "lever: buyer %d\n", plan->lever[at].buyer + 1);
	log_line("the rounded plan", "forecast", plan->cost / problem.point);
	apply_plan(plan, draft);
	run_stage("levers", draft, result, LEVER_GRACE);
	return loss_of(draft) < HOPELESS * loss_of(result);
}

void improve(Market *result) {
	static Market draft;
	log_line("back-loaded", "loss", loss_of(result));
	draft = *result;
	clear_sales(&draft, 0);
	share_boxes(&draft);
	run_stage("direct control", &draft, result, DIRECT_GRACE);
	// If a model that spares small buyers fails, try one that does not.
	while (run_pass(&draft, result, COARSE_LIMIT) || run_pass(&draft, result, 0)) {
	}
	run_stage("polish", result, result, 1);
}

// ==== 19. The command line

void report(const Market *result) {
	for (int at = 0; at < MOVE_KINDS; at++)
		fprintf(stderr, "%s moves: %ld tried, %ld kept\n", MOVES[at].name, annealer.tried[at], annealer.kept[at]);
	for (int at = 0; at < VARIATION_KINDS; at++)
		fprintf(stderr, "%s variations: %ld tried, %ld kept\n", VARIATIONS[at].name, race.tried[at], race.kept[at]);
	fprintf(stderr, "score: %.0f\n", max(floor(FULL_SCORE - loss_of(result)), 0));
}

double option_value(char **words, double low, bool whole) {
	double value = 0;
	bool is_number = words[1] && parse_number(words[1], &value);
	if (is_number && value >= low && value <= 1e15 && (!whole || value == floor(value))) return value;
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
			puts("usage: solution [--time SECONDS] [--seed N] [--steps N] [--verbose] < INPUT > SCHEDULE");
			exit(EXIT_SUCCESS);
		} else {
			fprintf(stderr, "solution: unknown option '%s' (give the input as < FILE, or see --help)\n", *words);
			exit(EXIT_USAGE);
		}
	}
}

// Keeps six simulations' time for finishing.
void start_search(Market *result) {
	double before = read_clock();
	back_load(result);
	run.start = read_clock();
	run.span = max(run.launch + run.seconds - run.start - 6 * (run.start - before), 0.03 * run.seconds);
}

int main(int argc, char **argv) {
	static Market result;
#ifdef SIGPIPE
	signal(SIGPIPE, SIG_IGN);
#endif
	run.launch = read_clock();
	read_options(argv + (argc > 0));
	read_problem();
	start_search(&result);
	improve(&result);
	if (run.verbose) report(&result);
	for (int t = 0; t < days; t++)
		for (int i = 0; i < buyers; i++) printf("%d%c", (int)result.row[i].day[t].boxes, i + 1 < buyers ? ' ' : '\n');
	if (fflush(stdout) == 0 && !ferror(stdout)) return EXIT_SUCCESS;
	perror("solution: cannot write the schedule");
	return EXIT_OUTPUT;
}
