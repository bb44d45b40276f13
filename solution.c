/* Market Optimization: sell exactly c boxes to n buyers over T days so that every price ends where it began.
 *
 * Each day, price = price * factor + push + echo. In the statement's symbols, boxes is Q, left is
 * R, limit is L, portion is Q / (R + 1), factor is 2 + eps - exp(-k * portion), swing is D, push is
 * the alpha sum, and echo is the beta sum. A buyer's error is its last price less its first,
 * and growth is what a unit added to its price on some day has become by the end.
 *
 * Sections 1 to 6 read and simulate. A knapsack shares out the boxes (7). The annealer (8 to 10) sweeps the
 * buyers, moving boxes between one buyer's days and a pool, where they have one price for all. The planner
 * (11 to 14) adds levers: buyers whose prices are thrown far out, swung and brought home, so that their
 * pushes correct everyone after them. The search (15) runs these stages.
 */
#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC optimize("O3", "no-trapping-math") // vectorises, whatever the judge's flags
#endif
#include <ctype.h>
#include <errno.h>
#include <math.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/time.h>
#include <unistd.h>

// ==== 1. Tunables ====

static const double // Time and safety
	DEFAULT_SECONDS = 3.7, // more search, against the risk of passing 4 s
	DOUBT = 1e-14, // relative error assumed in the scorer's arithmetic
	DIRECT_END = 0.06, // of the time: planning starts
	SPARE_END = 0.25, // the same, with boxes to spare
	PLAN_END = 0.6, // of the time: planning ends
	CLOSE = 6, // in points: good enough for a plan, or a dash
	ROUND_SPAN = 0.14, // of the time: rounding a plan, and again for annealing it
	HOPELESS = 3; // times the error: a plan not worth rounding

static const double // Sharing and annealing
	CURVE_STEPS = 12, // offers from a buyer: accuracy against time
	CURVE_PORTION = 0.15, // of a buyer's room: the most that an offer adds
	THRIFT = 0.02, // of its error: the least that a buyer's whole limit is worth
	HEAT = 0.2, // in mean errors: the longest visit's temperature in a last hot sweep
	COLD_SWEEPS = 10, // that end a cycle
	DASH_HEAT = 30000, // as HEAT, for a dash at a loss of 1
	PATIENCE = 100, // moves in a visit for each mean error: depth against more sweeps
	SHORTEST = 16, // moves in a visit
	LONGEST = 5000, // moves in a visit
	FIRST_SWEEPS = 5, // in a stage's first cycle, and then one more
	SOFTEST = 3, // of the total error: the first stiffness, over a power of c
	SOFT_POWER = 2.7, // the highest such power
	STIFFEST = 10, // of the mean error: the last stiffness
	POOL_ODDS = 0.45, // of a transfer: one end is the pool
	AIM_STEPS = 6, // secant steps: aim against speed
	RETUNE = 2, // times its error: where a buyer should end if tuned again
	DISTRUST = 0.005, // of a shift: what it costs even then
	SPARE_WORTH = 0.1; // of the total error: the least that all the boxes are worth

static const double // Planning levers
	REACH = 0.85, // of the first box's effect: that of each box in a plan
	COARSE_LIMIT = 30, // up to this limit, plans leave a buyer alone
	NOISE = 0.15, // of the variance from whole boxes: what refitting cannot undo
	HOMING_RISK = 0.08, // cost of a way home too steep to aim in whole boxes
	MAX_PORTION = 0.95, // the most that a lever sells in a day
	BLUR = 0.12, // of the mean error: smoothness of a fit, against its accuracy
	LEVER_TOLL = 0.12, // of the mean error: what a lever must win to stay
	HOME_MARGIN = 0.12, // of the mean error: how far above home a new route ends
	RESCALE = 0.7, // of the mean error: a plan's cost that narrows the blur
	FIT_STEPS = 30, // steps for one plan: depth against variety
	FIT_SETTLED = 0.0015, // relative gain below which a fit ends
	DAMPING = 150, // times the mean error: caution in the first step of a fit
	EASE = 0.4, // times the damping after a good step; a bad one undoes two
	SEAM = 1e6, // of the mean error: how firmly planned days meet whole ones
	REFINE = 0.3, // times the mean error, for rounding
	SEED_HEIGHT = 4, // in useful swings: the highest first throw
	SEED_SPAN = 25, // the highest over the lowest
	SEED_PORTION = 0.8, // the most that it sells in a day
	SET_ODDS = 0.42, // of varying the set, rather than a route
	SET_DRAWS = 100; // the most estimates for one fit: trust against variety

// ==== 2. The run: time and chance ====

static struct {
	double seconds, steps; // the budget: steps of work if there are any, or else seconds
	double started, work;
	uint64_t random;
	bool verbose;
} run;

static double wall_clock(void) {
	struct timeval now;
	gettimeofday(&now, NULL);
	return (double)now.tv_sec + 1e-6 * (double)now.tv_usec;
}

// The part of the budget that is spent. Deadlines are given in these terms.
static double progress(void) {
	return run.steps > 0 ? run.work / run.steps : (wall_clock() - run.started) / run.seconds;
}

// In (0, 1), from the high bits of a linear congruential generator.
static double uniform(void) {
	run.random = run.random * 6364136223846793005U + 1442695040888963407U;
	return ((double)(int64_t)(run.random >> 24) + 0.5) / 1099511627776.0;
}

static int below(int count) { return (int)(uniform() * count); }
static bool chance(double odds) { return uniform() < odds; }

static double smaller(double a, double b) { return a < b ? a : b; } // b if either is NaN
static double larger(double a, double b) { return a > b ? a : b; }
static double clamp(double x, double low, double high) { return smaller(larger(x, low), high); }
static double square(double x) { return x * x; }

// ==== 3. The problem and its reader ====

enum { MAX_BUYERS = 100, MAX_DAYS = 100, MAX_TOKEN = 400, EXIT_INPUT = 1, EXIT_USAGE = 2, EXIT_OUTPUT = 3 };

enum { BLOCK = 16, WIDTH = 7 * BLOCK }; // room for a fit's own outputs, and for kernels to overrun
typedef double Vector[WIDTH] __attribute__((aligned(32)));

static struct {
	Vector alpha[MAX_BUYERS][MAX_DAYS]; // [i][day][j], whichever of i and j is the earlier
	double k[MAX_BUYERS][MAX_DAYS], eps[MAX_BUYERS][MAX_DAYS];
	double beta[2 * MAX_DAYS + 1]; // [MAX_DAYS + lag], zero unless lag >= 1
	double first_price[MAX_BUYERS], limit[MAX_BUYERS], boxes;
	double point; // the error that loses one point
	double alpha_size; // its root mean square
} problem; // these never change once read
static int buyers, days;

typedef struct {
	bool wide; // UTF-16, whose zero bytes are dropped
	long next, count; // bytes used, and in the buffer
	long newlines, line; // so far, and of the token
	char token[MAX_TOKEN + 1];
	unsigned char buffer[1 << 20]; // only a file can fill it
} Reader;

// Takes what has arrived on stdin. Unlike fread, it does not wait for a full buffer.
static bool refill(Reader *input) {
	do input->count = (long)read(0, input->buffer, sizeof input->buffer);
	while (input->count < 0 && (errno == EINTR || errno == EAGAIN));
	if (input->count < 0) {
		perror("solution: cannot read the input");
		exit(EXIT_INPUT);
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

// A finite decimal number, or HUGE_VAL. Short plain ones avoid the slow strtod.
static double parse_number(const char *text) {
	const char *at = text + (*text == '-');
	int64_t digits = 0, scale = 0;
	for (; at < text + 15 && ((*at >= '0' && *at <= '9') || (*at == '.' && !scale)); at++) {
		digits = *at == '.' ? digits : digits * 10 + *at - '0';
		scale = *at == '.' ? 1 : scale * 10;
	}
	if (scale > 1 && !*at) return (double)(*text == '-' ? -digits : digits) / (double)scale;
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

static void read_buyers(Reader *input) {
	long boxes_line = input->line;
	double room = 0;
	for (int i = 0; i < buyers; i++) {
		problem.first_price[i] = read_whole(input, "a price P", 1, 1e15);
		problem.limit[i] = read_whole(input, "a limit L", 0, 1e9);
		problem.point += problem.first_price[i] / 1e6;
		room += problem.limit[i];
	}
	if (problem.boxes <= room) return;
	fprintf(stderr, "solution: line %ld: expected c (at most the sum of limits, %.0f), found %.0f\n", boxes_line, room,
			problem.boxes);
	exit(EXIT_INPUT);
}

static void read_alpha(Reader *input) {
	double squares = 0;
	for (int i = 1; i < buyers; i++)
		for (int j = 0; j < i; j++)
			for (int t = 0; t < days; t++) problem.alpha[i][t][j] = read_real(input, "alpha");
	for (int t = 0; t < days; t++)
		for (int i = 1; i < buyers; i++)
			for (int j = 0; j < i; j++) squares += square(problem.alpha[j][t][i] = problem.alpha[i][t][j]);
	problem.alpha_size = sqrt(2 * squares / days) / buyers;
}

// Fills the zeroed problem, or exits with the cause.
static void read_problem(Reader *input) {
	buyers = (int)read_whole(input, "n", 1, MAX_BUYERS);
	days = (int)read_whole(input, "T", 1, MAX_DAYS);
	problem.boxes = read_whole(input, "c", 0, 1e9);
	read_buyers(input);
	for (int i = 0; i < buyers * days; i++) problem.k[i / days][i % days] = read_real(input, "k");
	for (int i = 0; i < buyers * days; i++) problem.eps[i / days][i % days] = read_real(input, "eps");
	read_alpha(input);
	for (int lag = 1; lag <= days; lag++) problem.beta[MAX_DAYS + lag] = read_real(input, "beta");
	warn_of_trailing_text(input);
}

// ==== 4. Kernels: the hot loops ====

// GCC builds each kernel plain and for AVX2, and glibc picks one at the start.
#if __GNUC__ >= 9 && defined(__x86_64__) && defined(__GLIBC__) && !defined(PORTABLE)
#define KERNEL __attribute__((target_clones("avx2", "default"))) static
#else
#define KERNEL static
#endif

// Four numbers at once, and their bits.
typedef double Four __attribute__((vector_size(32), aligned(8), may_alias));
typedef uint64_t Bits __attribute__((vector_size(32)));
#define FOUR(first) (*(Four *)&(first))

// Sets weight[j] = alpha[j] / ln(max(e, |own - price[j]|)) for j < count, and up to three more.
// With gap = 2^power * m and m within sqrt(2) of 1, ln(m) is a series, of which two terms give four digits.
KERNEL void weigh(double *weight, const double *alpha, const double *price, double own, int count, bool exact) {
	const uint64_t euler = 0x4005BF0A8B145769, root_half = 0x3FE6A09E667F3BCD, two_to_52 = 0x4330000000000000;
	for (int j = 0; j < count; j += 4) {
		Bits excess = ((Bits)(own - FOUR(price[j])) & INT64_MAX) - euler;
		Bits gap = euler + (excess & ((excess >> 63) - 1)), power = (gap - root_half) >> 52;
		Four m = (Four)(gap - (power << 52)), whole = ((Four)(power | two_to_52) - 0x1p52) * 0.6931471805599453;
		Four s = (m - 1) / (m + 1), series = {0};
		for (int odd = 19; exact && odd > 3; odd -= 2) series = (series + 2.0 / odd) * (s * s);
		FOUR(weight[j]) = FOUR(alpha[j]) / (whole + s * (2 + s * s * (2.0 / 3 + series)));
	}
}

// Adds scale[r] * lines[r] for each r < count, from the block that holds `from` on.
KERNEL void mix(double *sum, const double *const *lines, const double *scale, int count, int from) {
	for (int j = from / BLOCK * BLOCK; j < buyers + 3; j += BLOCK) {
		Four part[BLOCK / 4] = {{0}};
		for (int r = 0; r < count; r++)
			for (int at = 0; at < BLOCK / 4; at++) part[at] += scale[r] * FOUR(lines[r][j + 4 * at]);
		for (int at = 0; at < BLOCK / 4; at++) FOUR(sum[j + 4 * at]) += part[at];
	}
}

// Works in fours, so `line` must be zero just before `from`.
static inline void add_scaled(double *sum, const double *line, double scale, int from) {
	for (int j = from / 4 * 4, end = buyers + 3; j < end; j += 4) FOUR(sum[j]) += scale * FOUR(line[j]);
}

KERNEL double dot(const double *a, const double *b, int from, int to) {
	Four sum = {0};
	double rest = 0;
	for (; from + 4 <= to; from += 4) sum += FOUR(a[from]) * FOUR(b[from]);
	for (; from < to; from++) rest += a[from] * b[from];
	return (sum[0] + sum[2]) + (sum[1] + sum[3]) + rest;
}

// ==== 5. One buyer: the incremental simulator ====

enum { POOL = MAX_DAYS }; // in place of a day: outside the row

typedef struct {
	double price, factor, push, echo;
	double boxes, left; // whole numbers, except in a plan
} Day;

// A buyer's sales and prices, with frozen pushes. day[days] holds the final price and room.
typedef struct {
	int buyer;
	bool is_lever;
	double error;
	Day day[MAX_DAYS + 1];
} Row;

static double room_of(const Row *row) { return row->day[days].left; }
static double sold_by(const Row *row) { return problem.limit[row->buyer] - room_of(row); }
static double portion_of(const Day *day) { return day->boxes / (day->left + 1); }
static double swing_of(const Row *row, int t) { return row->day[t + 1].price - row->day[t].price; }

static double factor_of(const Row *row, int t, double portion) {
	double sale = portion > 0 ? 1 - exp(-problem.k[row->buyer][t] * portion) : 0;
	return 1 + problem.eps[row->buyer][t] + sale;
}

// The portion whose factor on day t comes nearest to `factor`.
static double portion_for(const Row *row, int t, double factor) {
	double decay = larger(1 - (factor - factor_of(row, t, 0)), 1e-9), k = problem.k[row->buyer][t];
	return k != 0 ? clamp(-log(decay) / k, 0, MAX_PORTION) : 0;
}

// The change of the factor with the portion.
static double slope_of(const Row *row, int t) {
	return problem.k[row->buyer][t] * (2 + problem.eps[row->buyer][t] - row->day[t].factor);
}

// The echo of one box sold on day t, indexed by the day that hears it.
static const double *echo_of(int t) { return problem.beta + MAX_DAYS - t; }

static void replay_prices(Row *row) {
	double price = row->day[0].price;
	for (Day *day = row->day; day < row->day + days; day++) {
		price = price * day->factor + (day->push + day->echo);
		day[1].price = price;
	}
	row->error = price - row->day[0].price;
}

// Takes back all of a row's sales. The pushes stay.
static void empty_row(Row *row) {
	for (int t = 0; t <= days; t++) {
		Day *day = &row->day[t];
		day->left = problem.limit[row->buyer];
		day->factor = t < days ? factor_of(row, t, 0) : 1;
		day->boxes = day->echo = 0;
	}
	replay_prices(row);
}

// The one way that boxes move. A negative amount goes backward. Returns whether any moved.
static bool move_boxes(Row *row, int from, int to, double amount) {
	if (amount == 0 || from == to) return false;
	for (int t = from < to ? from : to; t < days; t++) {
		Day *day = &row->day[t];
		day->boxes += amount * ((t == to) - (t == from));
		day->echo += amount * (echo_of(to)[t] - echo_of(from)[t]);
		day[1].left = day->left - day->boxes;
		if (t <= from || t <= to) day->factor = factor_of(row, t, portion_of(day));
	}
	replay_prices(row);
	return true;
}

// effect[t]: the change of the error with one more box on day t, to first order. It acts through
// its echo, through the sale, and through the smaller room that later sales see.
static void find_effects(const Row *row, Vector effect) {
	double growth[MAX_DAYS] = {0}, through_room = 0;
	for (int t = days - 1; t >= 0; t--) {
		growth[t] = t + 1 < days ? growth[t + 1] * row->day[t + 1].factor : 1;
		double sale = growth[t] * row->day[t].price * slope_of(row, t) / (row->day[t].left + 1);
		effect[t] = dot(growth, echo_of(t), t, days) + sale + through_room;
		through_room += sale * portion_of(&row->day[t]);
	}
}

static void sell_for_factor(Row *row, int t, double factor) {
	double boxes = rint(portion_for(row, t, factor) * (row->day[t].left + 1));
	move_boxes(row, POOL, t, smaller(boxes - row->day[t].boxes, room_of(row)));
}

// The day with the lowest k, from `from` up to `to`.
static int strongest_day(int buyer, int from, int to) {
	for (int t = from; t < to; t++)
		if (problem.k[buyer][t] < problem.k[buyer][from]) from = t;
	return from;
}

// Two negative factors can raise a price for far fewer boxes than positive k. This empties
// the row, and sells on the strongest day on each side of `split`.
static void flip(Row *row, int split) {
	int back = strongest_day(row->buyer, split, days);
	empty_row(row);
	sell_for_factor(row, strongest_day(row->buyer, 0, split), -sqrt(fabs(row->day[0].price / row->day[days].price)));
	sell_for_factor(row, back, row->day[back].factor * row->day[0].price / row->day[days].price);
}

// ==== 6. The market: exact simulation ====

typedef struct {
	Vector price[MAX_DAYS], swing[MAX_DAYS], growth[MAX_DAYS]; // [day][buyer], of the settled rows
	Row row[MAX_BUYERS];
} Market;

// Thaws a row's pushes, which makes it exact if all earlier buyers are settled.
static void refresh_row(const Market *market, Row *row) {
	Vector weight = {0};
	double price = row->day[0].price;
	for (int t = 0; t < days; t++) {
		Day *day = &row->day[t];
		weigh(weight, problem.alpha[row->buyer][t], market->price[t], price, row->buyer, true);
		day->push = dot(weight, market->swing[t], 0, row->buyer);
		price = price * day->factor + (day->push + day->echo);
	}
	replay_prices(row);
}

// Makes a row exact, and shows its prices to the later buyers.
static void settle(Market *market, Row *row) {
	double growth = 1;
	refresh_row(market, row);
	for (int t = days - 1; t >= 0; t--) {
		market->price[t][row->buyer] = row->day[t].price;
		market->swing[t][row->buyer] = swing_of(row, t);
		market->growth[t][row->buyer] = growth;
		growth *= row->day[t].factor;
	}
}

// The sum of the errors, and a bound on what the scorer's own rounding could add to it.
static double total_error(const Market *market) {
	double total = 0;
	for (int i = 0; i < buyers; i++) {
		total += fabs(market->row[i].error);
		for (int t = 0; t < days; t++) total += DOUBT * fabs(market->price[t][i] * market->growth[t][i]);
	}
	return smaller(total, HUGE_VAL);
}

// The boxes sold beyond c.
static double debt_of(const Market *market) {
	double debt = -problem.boxes;
	for (int i = 0; i < buyers; i++) debt += sold_by(&market->row[i]);
	return debt;
}

// Everything on the last day, first buyers first: always valid.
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
	if (debt_of(market) == 0 && (debt_of(best) != 0 || total_error(market) < total_error(best))) *best = *market;
}

static double score_of_market(const Market *market) {
	return larger(floor(1e7 - total_error(market) / problem.point), 0);
}

static bool at_ceiling(const Market *market) { return debt_of(market) == 0 && total_error(market) < problem.point; }

// ==== 7. Sharing: a knapsack over what each buyer can do with boxes ====

enum { LOTS = 2000 };

// A dynamic programme over lots of boxes.
typedef struct {
	bool open[MAX_BUYERS]; // the buyer had no boxes
	double quota[MAX_BUYERS], lot; // the most boxes to give it, and those in a lot
	double thrift; // the error that a box of the buyer in hand must remove
	int lots;
	double least[MAX_BUYERS + 1][LOTS + 1]; // [i][lots]: the least error of the buyers before i
	double choice[MAX_BUYERS][LOTS + 1]; // buyer i's boxes in least[i + 1]
} Knapsack;

// Enters an offer in the knapsack, the row itself first, and takes it if it is better.
static void add_offer(Knapsack *sack, Row *row, const Row *offer) {
	double boxes = sack->open[row->buyer] ? sold_by(offer) : 0;
	for (int i = row->buyer, size = (int)rint(boxes / sack->lot), used = size; used <= sack->lots; used++) {
		double error = sack->least[i][used - size] + fabs(offer->error);
		if (offer != row && !(error < sack->least[i + 1][used])) continue;
		sack->least[i + 1][used] = error;
		sack->choice[i][used] = boxes;
	}
	if (fabs(offer->error) + sack->thrift * (boxes - sold_by(row)) < fabs(row->error)) *row = *offer;
}

// Sells against an empty row's error, in steps, each on the best day then.
static void offer_steps(Knapsack *sack, Row *row) {
	Row offer = *row;
	for (int steps = (int)CURVE_STEPS, tries = 2 * steps; steps > 0 && tries-- > 0;) {
		Vector effect = {0};
		int day = 0;
		find_effects(&offer, effect);
		for (int t = 0; t < days; t++)
			if (fabs(offer.error + effect[t]) < fabs(offer.error + effect[day])) day = t;
		double most = smaller(sack->quota[row->buyer] - sold_by(&offer), ceil(room_of(&offer) * CURVE_PORTION));
		if (most < 1 || !(fabs(offer.error + effect[day]) < fabs(offer.error))) return;
		double boxes = clamp(rint(-offer.error / effect[day] / steps), 1, most);
		move_boxes(&offer, POOL, day, boxes);
		add_offer(sack, row, &offer);
		steps -= boxes < most;
	}
}

static void offer_flips(Knapsack *sack, Row *row) {
	Row offer = *row;
	int strongest = strongest_day(row->buyer, 0, days);
	for (int split = strongest; split <= strongest + 1 && split < days; split++) {
		flip(&offer, split);
		if (sold_by(&offer) <= sack->quota[row->buyer] * 1.1) add_offer(sack, row, &offer);
	}
}

// Each buyer in turn takes its best offer, and the knapsack is filled for `supply` boxes.
static void take_offers(Knapsack *sack, Market *market, double supply) {
	sack->lot = larger(supply / (int)LOTS, 1);
	sack->lots = (int)(supply / sack->lot);
	for (Row *row = market->row; row < market->row + buyers; row++) {
		if (sack->open[row->buyer]) empty_row(row);
		refresh_row(market, row);
		sack->thrift = THRIFT * fabs(row->error) / (room_of(row) + 1);
		add_offer(sack, row, row);
		if (sack->quota[row->buyer] > 0 && progress() < 1) {
			offer_steps(sack, row);
			offer_flips(sack, row);
		}
		settle(market, row);
	}
}

// Sells spare boxes on the day where they do the least harm.
static void dump_boxes(Row *row, double boxes) {
	const Row before = *row;
	for (int t = 0; t < days && boxes > 0; t++) {
		Row trial = before;
		move_boxes(&trial, POOL, t, boxes);
		if (t == 0 || fabs(trial.error) < fabs(row->error)) *row = trial;
	}
}

// Spreads the unsold boxes by room, over buyers that can undo the harm: their k has each sign on `least` days.
static void dump_surplus(const Knapsack *sack, Market *market, double least) {
	double room[MAX_BUYERS] = {0}, total = 0, surplus = -debt_of(market);
	for (int i = 0; i < buyers; i++) {
		int rising = 0;
		for (int t = 0; t < days; t++) rising += problem.k[i][t] > 0;
		if (sack->open[i] && smaller(rising, days - rising) >= least) total += room[i] = room_of(&market->row[i]);
	}
	for (Row *row = market->row; row < market->row + buyers && surplus > 0; row++) {
		dump_boxes(row, smaller(ceil(room[row->buyer] * smaller(surplus / total, 1)), -debt_of(market)));
		settle(market, row);
	}
}

// Shares the unsold boxes among buyers with none. Returns whether they are scarce.
static bool share_boxes(Knapsack *sack, Market *market) {
	double unsold = larger(-debt_of(market), 0);
	for (int i = 0; i < buyers; i++) {
		sack->open[i] = sold_by(&market->row[i]) == 0;
		sack->quota[i] = sack->open[i] ? unsold : 0;
	}
	take_offers(sack, market, 0);
	if (debt_of(market) > 0) {
		take_offers(sack, market, unsold);
		for (int i = buyers - 1, lots = sack->lots; i >= 0; i--) {
			sack->quota[i] = sack->choice[i][lots];
			lots -= (int)rint(sack->quota[i] / sack->lot);
		}
		take_offers(sack, market, 0);
		if (debt_of(market) > -unsold / 4) return true;
	}
	dump_surplus(sack, market, days / 10.0);
	dump_surplus(sack, market, 0);
	return false;
}

// ==== 8. Forecasts: how a swing shifts later errors, and what that costs ====

enum { LOWER, RAISE };
static const double NEVER = 1e100;

// What direct control can do for a buyer.
typedef struct {
	double idle, size; // its error with no control, and the size of that with its doubt
	double rate[2]; // boxes that lower and raise the final price by one
	double cost[2]; // of lowering and raising it by one: the boxes' worth, or the error itself
} Prospect;

static Prospect prospect_of(const Row *row, double reach) {
	Prospect prospect = {row->error, 0, {NEVER, NEVER}, {1, 1}};
	Vector effect = {0};
	find_effects(row, effect);
	for (int t = 0; t < days; t++) {
		prospect.idle -= effect[t] * row->day[t].boxes;
		double *rate = &prospect.rate[effect[t] < 0 ? LOWER : RAISE];
		*rate = smaller(1 / fabs(reach * effect[t]), *rate);
	}
	prospect.size = fabs(prospect.idle);
	return prospect;
}

typedef struct {
	double worth, wanted; // of one box, and the boxes that the buyers take at that
	double cost; // those boxes, and the error that is left
} Auction;

// Sets the buyers' costs for a worth of a box. A doubtful error lies partly on each side of zero.
static Auction take_bids(Prospect *prospects, double worth) {
	Auction auction = {worth, 0, 0};
	for (Prospect *prospect = prospects; prospect < prospects + buyers; prospect++)
		for (int way = LOWER; way <= RAISE; way++) {
			double part = (prospect->size + (way == LOWER ? prospect->idle : -prospect->idle)) / 2;
			prospect->cost[way] = smaller(worth * prospect->rate[way], 1);
			auction.cost += part * prospect->cost[way];
			if (prospect->cost[way] < 1) auction.wanted += part * prospect->rate[way];
		}
	return auction;
}

// Raises the worth of a box until the buyers want no more than is left after `spent`.
static Auction run_auction(Prospect *prospects, double spent, double mean_error) {
	double least = SPARE_WORTH * mean_error * buyers / (problem.boxes + 1), left = problem.boxes - spent;
	Auction auction = take_bids(prospects, least);
	for (int power = 1 << 10; power >= 1 && auction.wanted > left; power /= 2) {
		Auction higher = take_bids(prospects, auction.worth * exp2(power / 128.0));
		if (higher.wanted > left) auction = higher;
	}
	auction.cost += least * problem.boxes - auction.worth * left;
	run.work += buyers;
	return auction;
}

static double control_cost(const Prospect *prospect, double shift) {
	double idle = prospect->idle + shift;
	return larger(idle * prospect->cost[LOWER], -idle * prospect->cost[RAISE]) + DISTRUST * fabs(shift);
}

// A push on a lever rescales its later swings, and so reaches everyone after it.
typedef struct {
	int count, buyer[MAX_BUYERS]; // the levers, last first
	Vector shift[MAX_BUYERS][MAX_DAYS]; // [lever][t]: that of every error from a unit push
} Relays;

// push[i]: that on each later buyer from a unit swing of `buyer` on day t. The earlier ones must be zero.
static void find_pushes(Vector push, const Vector price, int buyer, int t) {
	int next = buyer + 1;
	push[buyer] = 0;
	weigh(push + next, problem.alpha[buyer][t] + next, price + next, price[buyer], buyers - next, false);
}

// Turns each day's pushes into the shifts of the later buyers' errors.
KERNEL void find_shifts(Vector *table, const Market *market, const Relays *relays, int buyer) {
	for (int t = 0; t < days; t++) {
		double *shift = table[t], push[MAX_BUYERS];
		int count = 0;
		for (; count < relays->count && relays->buyer[count] > buyer; count++) {
			push[count] = shift[relays->buyer[count]];
			shift[relays->buyer[count]] = 0;
		}
		for (int i = buyer / 4 * 4; i < buyers; i += 4) FOUR(shift[i]) *= FOUR(market->growth[t][i]);
		while (count--) add_scaled(shift, relays->shift[relays->buyer[count]][t], push[count], relays->buyer[count]);
	}
}

// Turns a lever's pushes into the shift of every error from a unit push on it.
KERNEL void add_relay(const Market *market, Relays *relays, const Row *row) {
	Vector through_price = {0};
	through_price[row->buyer] = 1;
	find_shifts(relays->shift[row->buyer], market, relays, row->buyer);
	for (int t = days - 1; t >= 0; t--) {
		double *shift = relays->shift[row->buyer][t];
		add_scaled(shift, through_price, 1, row->buyer);
		add_scaled(through_price, shift, row->day[t].factor - 1, row->buyer);
	}
}

// ==== 9. Moves ====
// A move changes a row, or returns false. `credit` is the most worth trading with the pool.

typedef struct {
	int from, to;
	double low, high; // the amounts that can move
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

// Moves all the boxes that can go, or a number of any order of size.
static bool random_move(Row *row, double credit) {
	Transfer transfer = pick_transfer(row, credit);
	double most = transfer.high > 0 && (transfer.low == 0 || below(2)) ? transfer.high : transfer.low;
	double amount = fabs(most);
	if (below(4)) amount = smaller(amount, floor(pow(amount + 1, uniform())));
	return move_boxes(row, transfer.from, transfer.to, copysign(amount, most));
}

// Moves the number of boxes that leaves the least error, found by secant steps.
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

// Moves one box at random, and then the one box that best cancels the error.
static bool fine_move(Row *row, double credit) {
	Vector effect;
	Transfer first = pick_transfer(row, credit);
	if (!move_boxes(row, first.from, first.to, first.high > 0)) return false;
	find_effects(row, effect);
	int best_from = 0, best_to = 0;
	double least = fabs(row->error);
	for (int from = 0; from < days; from++)
		for (int to = 0; to < days && row->day[from].boxes > 0 && from != first.to; to++) {
			double error = fabs(row->error - effect[from] + effect[to]);
			if (!(error < least)) continue;
			least = error;
			best_from = from;
			best_to = to;
		}
	move_boxes(row, best_from, best_to, 1);
	return true;
}

static bool flip_move(Row *row, double credit) {
	if (credit < 1 || days < 2) return false;
	flip(row, 1 + below(days - 1));
	return true;
}

// Starts again with one sale or none: the way out of a flip.
static bool fresh_move(Row *row, double credit) {
	empty_row(row);
	aimed_move(row, room_of(row));
	return credit >= 1;
}

static const struct {
	const char *name;
	bool (*make)(Row *row, double credit);
	double odds; // of being proposed when it is drawn
} MOVES[] = {
	{"random", random_move, 0.3}, {"aimed", aimed_move, 0.2}, {"repaired", repaired_move, 1},
	{"fine", fine_move, 0.5},     {"flip", flip_move, 0.03},  {"fresh", fresh_move, 0.03},
};
enum { MOVE_KINDS = sizeof MOVES / sizeof *MOVES };

// ==== 10. The annealer ====

typedef struct {
	Vector shift; // of each later buyer's error since the sweep began
	Row row; // the buyer in hand
	double later_cost, debt; // what those shifts cost, and boxes sold beyond c
} State;

typedef struct {
	Market market;
	State state;
	Vector table[MAX_DAYS]; // the shifts from the buyer in hand
	Relays relays; // of the sweep, like the three below
	Prospect prospect[MAX_BUYERS];
	double retuned[MAX_BUYERS]; // a buyer's cost if tuned again, less its control cost
	double worth; // of a box in the pool
	double mean_error; // of the cycle: the scale of its effort
	double stiffness; // of the pool: a debt costs this times half its square
	double tried[MOVE_KINDS], accepted[MOVE_KINDS];
} Annealer;

static double energy_of(const Annealer *annealer, const State *state) {
	double pool = state->debt * (annealer->worth + annealer->stiffness * state->debt / 2);
	return fabs(state->row.error) + state->later_cost + pool;
}

// Completes a draft. Each later buyer bears its shift, or tunes again if that is cheaper.
KERNEL void forecast(const Annealer *annealer, State *draft) {
	const Row *before = &annealer->state.row;
	double cost = 0;
	for (int t = 0; t < days; t++)
		add_scaled(draft->shift, annealer->table[t], swing_of(&draft->row, t) - swing_of(before, t), before->buyer + 1);
	for (int i = before->buyer + 1; i < buyers; i++)
		cost += smaller(fabs(annealer->market.row[i].error + draft->shift[i]),
						annealer->retuned[i] + control_cost(&annealer->prospect[i], draft->shift[i]));
	draft->later_cost = cost;
	draft->debt += sold_by(&draft->row) - sold_by(before);
}

// One move, from proposal to acceptance: Metropolis's rule, first with frozen pushes and then with exact ones.
static void try_move(Annealer *annealer, double temperature) {
	State draft = annealer->state;
	double stake = fabs(draft.row.error) + annealer->mean_error;
	double limit = energy_of(annealer, &draft) - temperature * log(uniform());
	int kind = below(MOVE_KINDS);
	while (!chance(MOVES[kind].odds)) kind = below(MOVE_KINDS);
	run.work++;
	if (!MOVES[kind].make(&draft.row, floor(fabs(draft.debt) + sqrt(8 * stake / annealer->stiffness)))) return;
	annealer->tried[kind]++;
	forecast(annealer, &draft);
	if (!(energy_of(annealer, &draft) < limit)) return;
	refresh_row(&annealer->market, &draft.row);
	if (!(energy_of(annealer, &draft) < limit)) return;
	annealer->accepted[kind]++;
	annealer->state = draft;
}

// Anneals one buyer, and leaves it exact. This is the cooling schedule: a larger error
// gets more moves, and the temperature falls to zero with the square of those left.
static void visit(Annealer *annealer, Row *row, double heat) {
	State *state = &annealer->state;
	settle(&annealer->market, row);
	for (int t = 0; t < days; t++) find_pushes(annealer->table[t], annealer->market.price[t], row->buyer, t);
	find_shifts(annealer->table, &annealer->market, &annealer->relays, row->buyer);
	state->row = *row;
	forecast(annealer, state);
	for (int move = 0; move % 8 || progress() < 1; move++) {
		double left = smaller(SHORTEST + PATIENCE * fabs(state->row.error) / annealer->mean_error, LONGEST) - move;
		if (left <= 0) break;
		try_move(annealer, heat * annealer->mean_error * square(left / LONGEST));
	}
	*row = state->row;
	settle(&annealer->market, row);
	annealer->mean_error += larger(fabs(row->error) - 2 * annealer->mean_error, 0) / buyers;
}

// Prices boxes and shifts for a sweep. Levers keep their boxes and bear their shifts.
static void assess_market(Annealer *annealer, double retune) {
	const Row *rows = annealer->market.row;
	double spent = 0;
	annealer->relays.count = 0;
	for (int i = buyers - 1; i >= 0; i--) {
		annealer->prospect[i] = prospect_of(&rows[i], rows[i].is_lever ? 0 : 1);
		if (!rows[i].is_lever) continue;
		spent += sold_by(&rows[i]);
		annealer->relays.buyer[annealer->relays.count++] = i;
		for (int t = 0; t < days; t++) find_pushes(annealer->relays.shift[i][t], annealer->market.price[t], i, t);
		add_relay(&annealer->market, &annealer->relays, &rows[i]);
	}
	Auction auction = run_auction(annealer->prospect, spent, annealer->mean_error);
	annealer->worth = spent + auction.wanted > problem.boxes ? auction.worth : 0;
	for (int i = 0; i < buyers; i++)
		annealer->retuned[i] =
			rows[i].is_lever ? HUGE_VAL : retune * fabs(rows[i].error) - control_cost(&annealer->prospect[i], 0);
}

// Visits the buyers in order. Later ones are trusted to tune again, to `retune` times their errors.
static void sweep(Annealer *annealer, double retune, double heat, double tighten) {
	assess_market(annealer, retune);
	memset(annealer->state.shift, 0, sizeof(Vector));
	annealer->state.debt = debt_of(&annealer->market);
	for (int i = 0; i < buyers; i++) {
		annealer->stiffness *= tighten;
		visit(annealer, &annealer->market.row[i], heat);
	}
}

// One deep sweep with the pool shut: the nearer the ceiling, the hotter.
static void dash(Annealer *annealer) {
	annealer->mean_error = pow(CLOSE, 2 * uniform() - 1) * problem.point / buyers;
	annealer->stiffness = NEVER;
	sweep(annealer, 0, DASH_HEAT * problem.point / total_error(&annealer->market), 1);
}

// Sweeps while the heat falls, the pool stiffens and its debt is paid.
static void run_cycle(Annealer *annealer, Market *best, int sweeps) {
	double error = smaller(total_error(best), 1e6 * problem.point);
	bool bold = debt_of(best) == 0 && sweeps > FIRST_SWEEPS; // with a safe gain to fall back on
	annealer->mean_error = error / buyers;
	annealer->stiffness = SOFTEST * error / pow(problem.boxes + buyers, bold ? pow(SOFT_POWER, uniform()) : 1);
	double tighten = pow(STIFFEST * (1 + annealer->mean_error / annealer->stiffness), 1.0 / sweeps / buyers);
	for (int count = 0; count < sweeps * (annealer->state.debt != 0 ? 2 : 1); count++) {
		double heat = HEAT * square(larger(sweeps - COLD_SWEEPS - count, 0));
		sweep(annealer, bold && count < sweeps / 2 ? RETUNE : HUGE_VAL, heat, tighten);
		keep_if_better(&annealer->market, best);
		if (at_ceiling(best) || progress() >= 1) return;
	}
}

// Anneals `best` in cycles, each from the best so far.
static void anneal(Annealer *annealer, Market *best, double deadline) {
	for (int sweeps = (int)FIRST_SWEEPS; !at_ceiling(best) && progress() < smaller(deadline, 1); sweeps++) {
		annealer->market = *best;
		if (sweeps % 2 == 1 && annealer->worth == 0 && debt_of(best) == 0 && annealer->relays.count == 0)
			dash(annealer);
		else
			run_cycle(annealer, best, sweeps);
		keep_if_better(&annealer->market, best);
	}
}

// ==== 11. Lever plans: a smooth model of the market ====

typedef struct {
	double cost; // the total error expected after rounding and direct control
	double worth; // of one box
	double seam; // while rounding: ln of the room that the whole days need, over what they get
	bool uses[MAX_BUYERS];
	Prospect prospect[MAX_BUYERS];
	int whole_days[MAX_BUYERS]; // so many of a lever's last days are rounded
	Row lever[MAX_BUYERS]; // its factors are planned, and its sales follow, in fractions of boxes
} Plan;

static void copy_plan(Plan *to, const Plan *from) {
	memcpy(to, from, offsetof(Plan, lever));
	for (int i = 0; i < buyers; i++)
		if (from->uses[i]) to->lever[i] = from->lever[i];
}

typedef struct {
	Market backdrop; // the market that levers are added to
	Relays relays; // of the plan last appraised
	Prospect prospect[MAX_BUYERS];
	double leverage, useful_swing; // swings that typically push a buyer by one, and by its error
	double mean_error; // of the best plan: the scale of blur, damping and the budget
} Model;

// The backdrop keeps only the sales of buyers that direct control can do no more for.
static void build_model(Model *model, const Market *direct) {
	double error = total_error(direct);
	model->backdrop = *direct;
	model->useful_swing = 0;
	model->mean_error = error / buyers;
	model->leverage = log(1e6 * problem.point / buyers + 2) / larger(problem.alpha_size, 1e-9);
	for (int i = 0; i < buyers; i++) {
		Row *row = &model->backdrop.row[i];
		bool stuck = room_of(row) < (1 - MAX_PORTION) * sold_by(row) || problem.limit[i] <= COARSE_LIMIT;
		double share = fabs(row->error) / error;
		if (!stuck) empty_row(row);
		settle(&model->backdrop, row);
		model->useful_swing += model->leverage * share * fabs(row->error);
		model->prospect[i] = prospect_of(row, stuck ? 0 : REACH);
		model->prospect[i].idle = row->error;
	}
}

// Takes a lever through day t, as near to its planned factor as it can.
static void advance(Row *row, int t, double push, int whole_days) {
	Day *day = &row->day[t];
	for (int lag = 0; t == 0 && lag < days; lag++) day[lag].echo = 0;
	if (t < days - whole_days) day->boxes = smaller(portion_for(row, t, day->factor) * (day->left + 1), day->left);
	if (t + 1 < days - whole_days || whole_days == 0) day[1].left = day->left - day->boxes;
	day->factor = factor_of(row, t, portion_of(day));
	day[1].price = day->price * day->factor + push + day->echo;
	for (int lag = 1; day->boxes > 0 && t + lag < days; lag++) day[lag].echo += day->boxes * echo_of(0)[lag];
}

// Plays the levers against the backdrop, for each error before direct control.
KERNEL void forecast_plan(Model *model, Plan *plan) {
	const Market *backdrop = &model->backdrop;
	Vector shift = {0};
	int *levers = model->relays.buyer, count = 0;
	for (int i = buyers - 1; i >= 0; i--)
		if (plan->uses[i]) levers[count++] = i;
	model->relays.count = count;
	for (int t = 0; t < days; t++) {
		Vector push = {0}, price;
		memcpy(price, backdrop->price[t], sizeof(Vector));
		for (int at = 0; at < count; at++) price[levers[at]] = plan->lever[levers[at]].day[t].price;
		for (int at = count - 1; at >= 0; at--) {
			int i = levers[at];
			advance(&plan->lever[i], t, backdrop->row[i].day[t].push + push[i], plan->whole_days[i]);
			find_pushes(model->relays.shift[i][t], price, i, t);
			add_scaled(push, model->relays.shift[i][t], swing_of(&plan->lever[i], t) - backdrop->swing[t][i], i);
		}
		for (int i = 0; i < WIDTH; i++) shift[i] += push[i] * backdrop->growth[t][i];
	}
	for (int i = 0; i < buyers; i++) {
		Prospect lever = {plan->lever[i].day[days].price - problem.first_price[i], 0, {NEVER, NEVER}, {1, 1}};
		plan->prospect[i] = plan->uses[i] ? lever : model->prospect[i];
		if (!plan->uses[i]) plan->prospect[i].idle += shift[i];
	}
}

// What rounding one sale to whole boxes will do.
typedef struct {
	double noise, risk; // the variance for later buyers, and the cost to the lever's way home
} Grain;

static Grain grain_of(const Model *model, const Row *row, int t) {
	const Day *day = &row->day[t];
	double variance = square(slope_of(row, t) / (day->left + 1)) * day->boxes / (1 + 12 * day->boxes);
	Grain grain = {NOISE * variance * square(day->price / model->leverage),
				   HOMING_RISK * variance * (row->day[0].price + model->mean_error) / (square(day->factor) + 1e-12)};
	return grain;
}

static void appraise(Model *model, Plan *plan) {
	double cost = 0, spent = 0, variance = square(BLUR * model->mean_error);
	forecast_plan(model, plan);
	plan->seam = 0;
	for (int i = 0; i < buyers; i++) {
		plan->prospect[i].size = sqrt(square(plan->prospect[i].idle) + variance);
		spent += sold_by(plan->uses[i] ? &plan->lever[i] : &model->backdrop.row[i]);
		if (!plan->uses[i]) continue;
		cost += LEVER_TOLL * model->mean_error;
		const Day *whole = &plan->lever[i].day[days - plan->whole_days[i]];
		if (plan->whole_days[i] > 0 && plan->whole_days[i] < days)
			plan->seam = log((whole->left + 1) / (whole[-1].left - whole[-1].boxes + 1));
		for (int t = 0; t < days - plan->whole_days[i]; t++) {
			Grain grain = grain_of(model, &plan->lever[i], t);
			variance += grain.noise;
			cost += grain.risk;
		}
		run.work += days;
	}
	Auction auction = run_auction(plan->prospect, spent, model->mean_error);
	plan->worth = auction.worth;
	plan->cost = smaller(cost + auction.cost + SEAM * model->mean_error * square(plan->seam) / 2, HUGE_VAL);
}

// ==== 12. Fitting a plan: damped Gauss-Newton steps on its portions ====

enum { GAP, EXPENSE }; // outputs after the errors: the seam, and the cost of boxes and their rounding

// One portion, in a linear model of the plan.
typedef struct {
	Vector response; // of the outputs
	double agility, give; // 1 / the curvature of its cost: without damping, and in the step
	int buyer, day;
} Control;

typedef struct {
	Control control[MAX_BUYERS * MAX_DAYS];
	Vector slope, softness; // of the cost in each output: its derivative, and 1 / its curvature
	Vector shadow; // the slopes expected after the step
	Vector matrix[WIDTH];
	Plan next;
	int controls;
} Fit;

// A backward pass through one lever. `noise_cost` is the cost of a unit of variance after it.
KERNEL void linearise_lever(Fit *fit, Model *model, const Row *row, int whole_days, double noise_cost, double worth) {
	double through_price = 0; // later expense, per price and ln(left)
	double through_left = whole_days ? 0 : worth * (room_of(row) + 1);
	add_relay(&model->backdrop, &model->relays, row);
	for (int t = days - 1 - whole_days; t >= 0; t--) {
		const Day *day = &row->day[t];
		double kept = 1 - portion_of(day), swing = day->price * slope_of(row, t);
		double relative = slope_of(row, t) * day->factor / (square(day->factor) + 1e-12);
		Control control = {{0}, 1 / (square(relative) + 1 / square(kept)), 0, row->buyer, t};
		add_scaled(control.response, model->relays.shift[row->buyer][t], swing, row->buyer);
		control.response[buyers + GAP] = whole_days ? 1 / kept : 0;

		Grain grain = grain_of(model, row, t);
		double noise = grain.noise * noise_cost, both = noise + grain.risk;
		double own_day = 2 * (both * problem.k[row->buyer][t] + grain.risk * relative);
		control.response[buyers + EXPENSE] = through_price * swing + through_left / kept - own_day;
		through_left += 2 * both;
		through_price = through_price * day->factor + 2 * noise / day->price;
		fit->control[fit->controls++] = control;
	}
}

// Linearises the plan last appraised. Each |error| gets the parabola that touches it from above.
static void linearise(Fit *fit, Model *model, const Plan *plan) {
	double noise_cost = 0;
	fit->controls = 0;
	for (int i = buyers - 1; i >= 0; i--) {
		const Prospect *prospect = &plan->prospect[i];
		double size = prospect->size, steepness = (prospect->cost[LOWER] + prospect->cost[RAISE]) / 2;
		fit->slope[i] = prospect->cost[LOWER] - steepness + steepness * prospect->idle / size;
		fit->softness[i] = size / steepness;
		if (plan->uses[i]) linearise_lever(fit, model, &plan->lever[i], plan->whole_days[i], noise_cost, plan->worth);
		noise_cost += steepness / (2 * size);
	}
	fit->slope[buyers + EXPENSE] = 1;
	fit->softness[buyers + GAP] = 1 / (SEAM * model->mean_error);
	fit->slope[buyers + GAP] = SEAM * model->mean_error * plan->seam;
}

// Solves softness * (shadow - slope) + sum(give * response * (response . shadow)) = 0 by elimination.
static void solve_shadow(Fit *fit) {
	enum { LINES = MAX_BUYERS * MAX_DAYS + WIDTH };
	const double *lines[LINES];
	double give[LINES], scale[LINES];
	int unused = fit->controls - 1, first = fit->control[unused].buyer, count = 0;
	int last = buyers + EXPENSE; // its shadow stays 1
	for (int a = first; a < last; a++) {
		for (; unused >= 0 && fit->control[unused].buyer == a; unused--) {
			lines[count] = fit->control[unused].response;
			give[count] = fit->control[unused].give;
			if (give[count] > 0) count++;
		}
		double *line = fit->matrix[a];
		for (int r = 0; r < count; r++) scale[r] = give[r] * lines[r][a];
		memset(line, 0, sizeof(Vector));
		mix(line, lines, scale, count, a);
		line[a] = fit->softness[a] + larger(line[a], 0);
		line[last] -= fit->softness[a] * fit->slope[a];
		lines[count] = line;
		give[count++] = -1 / line[a];
	}
	for (int a = last - 1; a >= first; a--)
		fit->shadow[a] = -dot(fit->matrix[a], fit->shadow, a + 1, last + 1) / fit->matrix[a][a];
}

static double gradient_of(const Control *control, const Vector slope) {
	return dot(control->response, slope, control->buyer, buyers + EXPENSE + 1);
}

// Moves the next plan to the least of the damped model. A portion that the last shadow pushes down
// gives less as it nears zero. Steps are in ln(factor), in which a lever's way home is linear.
static void take_step(Fit *fit, double damping) {
	Control *end = fit->control + fit->controls;
	for (Control *control = fit->control; control < end; control++) {
		double portion = portion_of(&fit->next.lever[control->buyer].day[control->day]);
		double give = control->agility / damping, fall = give * gradient_of(control, fit->shadow);
		control->give = fall > 0 ? give * portion / (portion + fall) : give;
	}
	solve_shadow(fit);
	for (const Control *control = fit->control; control < end; control++) {
		Row *row = &fit->next.lever[control->buyer];
		double step = -gradient_of(control, fit->shadow) * control->give, *factor = &row->day[control->day].factor;
		*factor *= exp(step * slope_of(row, control->day) / *factor);
	}
}

// Improves a plan until it settles, or its pace shows that it cannot reach `goal`.
static void fit_plan(Fit *fit, Model *model, Plan *plan, double goal) {
	double damping = DAMPING * model->mean_error;
	appraise(model, plan);
	linearise(fit, model, plan);
	memcpy(fit->shadow, fit->slope, sizeof(Vector));
	for (double steps = FIT_STEPS; steps-- > 0 && fit->controls > 0 && plan->cost < HUGE_VAL && progress() < 1;) {
		copy_plan(&fit->next, plan);
		take_step(fit, damping);
		appraise(model, &fit->next);
		double gain = plan->cost - fit->next.cost;
		damping *= gain < 0 ? 1 / square(EASE) : EASE;
		if (gain < 0) continue;
		copy_plan(plan, &fit->next);
		if (gain < FIT_SETTLED * plan->cost || plan->cost - gain * steps > goal) break;
		linearise(fit, model, plan);
	}
}

// ==== 13. Varying a plan: which levers, and by what routes ====

// Plans the nearest factor that day t can give for at most the portion `most`.
static void plan_factor(Row *row, int t, double factor, double most) {
	row->day[t].factor = factor_of(row, t, smaller(portion_for(row, t, factor), most));
	replay_prices(row);
}

// A rough route: out to a random height on early strong days, and home on a few late ones.
static void seed_lever(const Model *model, Plan *plan, int buyer) {
	Row *row = &plan->lever[buyer];
	double home = problem.first_price[buyer] + HOME_MARGIN * model->mean_error;
	double height = home + SEED_HEIGHT * pow(SEED_SPAN, -uniform()) * model->useful_swing;
	double most = SEED_PORTION / (1 + uniform());
	int turn = (int)(days * (1 - square(uniform()) / 2));
	*row = model->backdrop.row[buyer];
	row->is_lever = true;
	empty_row(row);
	for (int t = 0; t < turn && fabs(row->day[t].price) < height / 2; t++) {
		if (below(4) == 0 || fabs(factor_of(row, t, most)) < 1.4) continue;
		plan_factor(row, t, problem.k[buyer][t] > 0 ? 1.6 : -height / fabs(row->day[t].price), most);
	}
	for (int steps = 1 + below(3); steps > 0 && turn < days; steps--) {
		double fall = home / row->day[days].price;
		turn = strongest_day(buyer, turn, days - steps + 1);
		plan_factor(row, turn++, steps > 1 ? pow(fabs(fall), 1.0 / steps) : fall, 1);
	}
}

// Negates the factors of two strong days, which flips a lever's price between them.
static void jolt_lever(Row *row) {
	for (int jolts = 0; jolts < 2; jolts++) {
		int first = below(days), day = strongest_day(row->buyer, first, (int)smaller(first + 3, days));
		plan_factor(row, day, -row->day[day].factor, 1);
	}
}

// A set's cost, if each lever spends its limit and each of its swings cancels `power` later errors.
static double estimate_set(const Model *model, const bool *uses, double power) {
	Prospect prospects[MAX_BUYERS];
	double scale = 1, spent = 0;
	for (int i = 0; i < buyers; i++) {
		prospects[i] = model->prospect[i];
		prospects[i].idle *= uses[i] ? 0 : scale;
		prospects[i].size = fabs(prospects[i].idle);
		if (!uses[i]) continue;
		double swings = log1p(problem.limit[i]) * -problem.k[i][strongest_day(i, 0, days)];
		scale *= exp(-power * smaller(swings, days) / (buyers - i));
		spent += smaller(problem.limit[i], problem.boxes);
	}
	return run_auction(prospects, spent, model->mean_error).cost;
}

// Of sets with one new lever, which may push out several old ones, takes the best estimate.
static void vary_set(const Model *model, Plan *plan) {
	bool best[MAX_BUYERS] = {0}, uses[MAX_BUYERS] = {0};
	double least = HUGE_VAL, power = 2 * square(uniform());
	int newcomer = 0;
	for (int draws = (int)pow(SET_DRAWS, uniform()); draws > 0; draws--) {
		int fresh = below(buyers);
		double drop_odds = below(2) * uniform();
		for (int i = 0; i < buyers; i++) uses[i] = i == fresh || (plan->uses[i] && !chance(drop_odds));
		double cost = estimate_set(model, uses, power);
		if (cost > least || problem.limit[fresh] <= COARSE_LIMIT) continue;
		memcpy(best, uses, sizeof uses);
		least = cost;
		newcomer = fresh;
	}
	memcpy(plan->uses, best, sizeof best);
	seed_lever(model, plan, newcomer);
}

static void vary_plan(const Model *model, Plan *plan) {
	int levers = 0, old = 0;
	for (int i = 0; i < buyers; i++)
		if (plan->uses[i] && below(++levers) == 0) old = i;
	if (levers == 0 || chance(SET_ODDS))
		vary_set(model, plan);
	else if (below(3))
		jolt_lever(&plan->lever[old]);
	else
		seed_lever(model, plan, old);
}

// ==== 14. The planner: a race between rival plans, and rounding ====

enum { RIVALS = 8 };

typedef struct {
	Model model;
	Fit fit;
	Plan rival[RIVALS]; // the best first
	Plan trial, unrounded;
	int sets; // fitted so far
} Planner;

// Fits variations of the rivals in turn. As the race goes on, the worst drop out and the blur narrows.
static void race_plans(Planner *planner, const Market *direct) {
	Model *model = &planner->model;
	Fit *fit = &planner->fit;
	Plan *rival = planner->rival, *trial = &planner->trial;
	build_model(model, direct);
	memset(planner->rival, 0, sizeof planner->rival);
	planner->sets = 0;
	for (int at = 0; at < RIVALS && progress() < PLAN_END; at++) fit_plan(fit, model, &rival[at], HUGE_VAL);
	while (progress() < PLAN_END) {
		if (planner->sets > 0 && rival->cost < RESCALE * model->mean_error * buyers) {
			model->mean_error = rival->cost / buyers;
			for (int at = 0; at < RIVALS; at++) fit_plan(fit, model, &rival[at], HUGE_VAL);
		}
		if (rival->cost < CLOSE * problem.point) break;
		int at = planner->sets++ % (int)(1.5 + (RIVALS - 1) * pow(larger(1 - progress() / PLAN_END, 0), 3));
		copy_plan(trial, &rival[at]);
		vary_plan(model, trial);
		fit_plan(fit, model, trial, rival[at].cost);
		if (trial->cost >= rival[at].cost) continue;
		for (; at > 0 && trial->cost < rival[at - 1].cost; at--) copy_plan(&rival[at], &rival[at - 1]);
		copy_plan(&rival[at], trial);
	}
}

// Rounds from the last day back: late sales are coarsest, and the finer ones before are refitted
// to suit, as often as `span` of the time allows.
static void round_lever(Fit *fit, Model *model, Plan *plan, int buyer, double span) {
	Day *day = plan->lever[buyer].day;
	double limit = problem.limit[buyer], room = day[days].left, due = progress() + span;
	day[days].left = clamp(rint(room + (2 + sqrt(room)) * (uniform() - 0.5)), 0, limit);
	for (int t = days - 1; t >= 0; t--) {
		bool first = day[t].left > limit - 0.5;
		double dither = day[t].boxes > 0.1 ? uniform() - 0.5 : 0;
		double left = rint((day[t + 1].left + 1) / (1 - portion_of(&day[t])) - 1 + dither);
		day[t].left = first ? limit : smaller(left, limit);
		day[t].boxes = day[t].left - day[t + 1].left;
		plan->whole_days[buyer] = days - t;
		if (t == 0 || (day[t].boxes > 0 && !first && progress() < due - span * t / days))
			fit_plan(fit, model, plan, HUGE_VAL);
	}
}

// Makes a market of the winner. Each lever in turn keeps the luckiest of many roundings.
static void realise(Planner *planner, Market *market) {
	Model *model = &planner->model;
	Fit *fit = &planner->fit;
	Plan *best = planner->rival, *smooth = &planner->unrounded, *trial = &planner->trial;
	model->mean_error *= REFINE;
	appraise(model, best);
	*market = model->backdrop;
	for (int i = 0; i < buyers && progress() < 1; i++) {
		if (!best->uses[i]) continue;
		double span = ROUND_SPAN / model->relays.count, due = progress() + span;
		copy_plan(smooth, best);
		best->cost = HUGE_VAL;
		do {
			copy_plan(trial, smooth);
			round_lever(fit, model, trial, i, span);
			if (trial->cost <= best->cost) copy_plan(best, trial);
		} while (progress() < due);
		market->row[i] = best->lever[i];
	}
}

// ==== 15. The search ====

typedef struct {
	Market result; // always valid
	Market draft; // what one stage hands to the next
	Knapsack sack;
	Annealer annealer;
	Planner planner;
} Search;

// Anneals the draft, to beat the result, and makes the result the next draft. Returns whether to go on.
static bool run_stage(Search *search, const char *name, double deadline) {
	anneal(&search->annealer, &search->draft, deadline);
	keep_if_better(&search->draft, &search->result);
	double loss = total_error(&search->draft) / problem.point;
	if (run.verbose) fprintf(stderr, "%.3f s: %s, loss %.1f\n", wall_clock() - run.started, name, loss);
	search->draft = search->result;
	return !at_ceiling(&search->result) && progress() < 1;
}

// Improves the result until the ceiling or the end of the budget.
static void improve(Search *search) {
	Market *draft = &search->draft;
	*draft = search->result;
	if (!run_stage(search, "back-loaded", 0)) return;
	for (int i = 0; i < buyers; i++) empty_row(&draft->row[i]);
	if (!run_stage(search, "direct control", share_boxes(&search->sack, draft) ? DIRECT_END : SPARE_END)) return;
	race_plans(&search->planner, draft);
	if (search->planner.rival->cost < HOPELESS * total_error(draft)) {
		realise(&search->planner, draft);
		share_boxes(&search->sack, draft);
		if (!run_stage(search, "levers", progress() + ROUND_SPAN)) return;
	}
	run_stage(search, "polish", 1);
}

// ==== 16. The command line ====

static void report(const Search *search) {
	const Annealer *annealer = &search->annealer;
	for (int kind = 0; kind < MOVE_KINDS; kind++)
		fprintf(stderr, "%s moves: %.0f tried, %.0f accepted\n", MOVES[kind].name, annealer->tried[kind],
				annealer->accepted[kind]);
	fprintf(stderr, "lever sets: %d tried\nscore: %.0f\n", search->planner.sets, score_of_market(&search->result));
}

static double option_value(char **words, double low, bool whole) {
	double value = words[1] ? parse_number(words[1]) : -1;
	if (value >= low && value <= 1e15 && (!whole || value == floor(value))) return value;
	fprintf(stderr, "solution: %s needs a %snumber from %g to 1e15\n", *words, whole ? "whole " : "", low);
	exit(EXIT_USAGE);
}

static void start_run(char **words) {
	run.started = wall_clock();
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
		else if (!strcmp(*words, "--help")) {
			printf("usage: solution [OPTION]... < INPUT > SCHEDULE\n"
				   "  --time SECONDS  stop this long after the start (default %g)\n"
				   "  --seed N        seed the random numbers (default 1)\n"
				   "  --steps N       stop after about N moves of work, not by the clock\n"
				   "  --verbose       report stages, moves and the score on stderr\n",
				   DEFAULT_SECONDS);
			exit(EXIT_SUCCESS);
		} else {
			fprintf(stderr, "solution: unknown option '%s' (see --help)\n", *words);
			exit(EXIT_USAGE);
		}
	}
}

int main(int argc, char **argv) {
	static Reader input;
	static Search search;
	start_run(argv + (argc > 0));
	read_problem(&input);
	if (progress() >= 1) run.started = wall_clock(); // input this late: the wall clock is not judged
	back_load(&search.result);
	improve(&search);
	if (run.verbose) report(&search);
	for (int t = 0; t < days; t++)
		for (int i = 0; i < buyers; i++)
			printf("%d%c", (int)search.result.row[i].day[t].boxes, i + 1 < buyers ? ' ' : '\n');
	if (fflush(stdout) == 0 && !ferror(stdout)) return EXIT_SUCCESS;
	perror("solution: cannot write the schedule");
	return EXIT_OUTPUT;
}
