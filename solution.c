/* Market Optimization: sell exactly c boxes to n buyers over T days so that every price ends where
 * it began. Builds as C or C++: cc -O2 solution.c -lm. README.md has the rules.
 *
 * Each day, price = price * factor + push + echo. In the statement's symbols, boxes is Q, left is
 * R, limit is L, portion is Q / (R + 1), factor is 2 + eps - exp(-k * portion), swing is D, push is
 * the alpha sum, and echo is the beta sum. A buyer's error is its last price less its first.
 *
 * From the back-loaded schedule, an auction shares out the boxes by what each buyer can gain with
 * them (direct control). The annealer then sweeps the buyers in order. With its pushes frozen, a
 * move of one buyer's boxes costs O(T), and a table forecasts what it does to the later buyers.
 *
 * When boxes are short, levers do better: buyers whose prices are thrown far out, swung, and brought
 * home, so that their pushes correct everyone after them. The planner tries sets of levers,
 * fits their swings in fractions of boxes, rounds them, and hands the result to the annealer.
 *
 *   1 Tunables    4 Kernels       7 Sharing     10 Annealer      13 Planner
 *   2 The run     5 One buyer     8 Outlook     11 Lever plans   14 The whole search
 *   3 Problem     6 The market    9 Moves       12 Fitting
 */
#ifndef _POSIX_C_SOURCE
#define _POSIX_C_SOURCE 200809L // NOLINT: the standard way to ask for clock_gettime
#endif
#include <errno.h>
#include <math.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

// Windows gets no vector path: its GCC misaligns AVX values on the stack.
#if defined(__GNUC__) && defined(__x86_64__) && !defined(_WIN32) && !defined(PORTABLE)
#include <immintrin.h>
#define AVX2 __attribute__((target("avx2,fma")))
#define ALIGNED __attribute__((aligned(32)))
#else
#define ALIGNED
#endif

// ==== 1. Tunables ====

enum { MAX_BUYERS = 100, MAX_DAYS = 100, MAX_BIDS = 4000, MAX_CONTROLS = 2000 };

static const double // Time and safety
	DEFAULT_SECONDS = 3.7, // more search, against the risk of overrunning 4 s
	MARGIN = 0.99, // aim this far inside the ceiling, and inside c when planning
	DOUBT = 1e-14, // relative error assumed in the scorer's arithmetic
	FIRST_SHARE = 0.05, // of the time: annealing before levers are tried
	LAST_SHARE = 0.3, // of the time: annealing after the last plan
	ROUNDS = 6, // plans tried in whole boxes: more luck, less polish for each
	PLAN_SHARE = 0.65; // of a round: planning, against annealing the result

static const double // Sharing and annealing
	CURVE_STEPS = 12, // points on a cost curve: accuracy against time
	CURVE_PORTION = 0.15, // the most of a buyer's room that one point may add
	BOUT_MOVES = 24, // moves with one partner: depth against variety
	BOUT_DECADES = 4, // span of bout temperatures, down from the buyer's error
	CYCLE_SWEEPS = 8, // sweeps before a return to the best schedule: wandering against safety
	SOLVED = 0.7, // of its share of the ceiling: where a selfish sweep leaves a buyer
	PATIENCE = 7, // more fruitless bouts in a visit, for each mean error that the buyer has
	MOST_PATIENCE = 150, // the most fruitless bouts in a visit
	WORTHWHILE = 0.05, // of the error: a gain that makes a bout fruitful
	FLEXIBLE_ODDS = 0.7, // of a sweep: count on later buyers to tune their sales again
	RETUNE = 2, // times its error: where such a buyer is expected to end
	SPARE_STAKE = 0.04, // of the total error: the cost of using up all spare boxes
	TAME_HEIGHT = 8, // times the top first price: above it, a buyer is a lever
	AIM_STEPS = 6, // secant steps: aim against speed
	REPAIR_ODDS = 0.7, // of a random transfer: follow it with an aimed one
	TRADE_ODDS = 0.45; // of a transfer: one end is the partner

static const double // Planning levers
	REACH = 0.8, // of the first box's effect: what direct control gets from each
	SPARE_WORTH = 0.2, // of a box's worth now: what it keeps when levers make boxes spare
	OVERSPEND = 100, // stiffness of the budget for the levers' boxes
	NOISE = 0.25, // of the variance from whole boxes: what refitting cannot undo
	HOMING_RISK = 0.05, // cost of a way home too steep to aim in whole boxes
	LEVER_TOLL = 0.2, // of the mean error: what a lever must win to stay
	MAX_PORTION = 0.95, // the most that a lever sells in a day
	BLUR = 0.18, // of the mean error: smoothness of a fit, against its accuracy
	FIT_STEPS = 30, // steps for one lever set: depth against variety
	FIT_SETTLED = 0.0015, // relative gain below which a fit ends
	DAMPING = 60, // times the mean error: caution in the first step of a fit
	EASE = 0.4, // times the damping after a good step, and its inverse squared after a bad one
	SET_PATIENCE = 300, // lever sets times days to try, for each point lost, while none pays
	JOLT_ODDS = 0.5, // of jolting a lone lever, rather than changing the set
	JOLT_SIZE = 3, // the most that a jolt rescales a price
	LEVER_OVERHEAD = 0.02, // of c: added to limits in ranking, so that early buyers count
	SEED_HEIGHT = 7, SEED_DECADES = 1.4, // first throws: the highest in useful swings, and their span
	SEED_PORTION = 0.8, // the most that a first throw sells in a day
	SEED_STRENGTH = 0.6, // of the strongest k: the most that a seed asks of its days
	REFIT_STEPS = 3; // steps that refit the plan around each rounded lever

// ==== 2. The run: time and chance ====

static struct {
	double seconds, steps; // the budget: steps of work if there are any, or else seconds
	double started, work;
	uint64_t random;
	bool verbose;
} run;

static double wall_clock(void) {
#ifdef _WIN32
	return (double)clock() / CLOCKS_PER_SEC; // wall time, on Windows
#else
	struct timespec now;
	clock_gettime(CLOCK_MONOTONIC, &now);
	return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
#endif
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
static double decades_down(double span) { return pow(10, -span * uniform()); }

static double lesser(double a, double b) { return a < b ? a : b; } // b if either is NaN
static double greater(double a, double b) { return a > b ? a : b; }
static double clamp(double x, double low, double high) { return lesser(greater(x, low), high); }
static double square(double x) { return x * x; }

// ==== 3. The problem and its reader ====

typedef double Vector[MAX_BUYERS + 20] ALIGNED; // with room for the kernels to overrun

static struct {
	Vector alpha[MAX_BUYERS][MAX_DAYS]; // [i][day][j], whichever of i and j is the earlier
	double k[MAX_BUYERS][MAX_DAYS], eps[MAX_BUYERS][MAX_DAYS];
	double beta[2 * MAX_DAYS + 1]; // [MAX_DAYS + lag], zero unless lag >= 1
	double first_price[MAX_BUYERS], limit[MAX_BUYERS], boxes;
	double point; // the error that loses one point
	double top_price, alpha_size; // the highest first price, and the root mean square
} problem; // these never change once they are read
static int buyers, days;

enum { EXIT_INPUT = 1, EXIT_USAGE = 2, EXIT_OUTPUT = 3, MAX_TOKEN = 400, CHUNK = 1 << 16 };

typedef enum { NARROW, LOW_BYTE_FIRST, HIGH_BYTE_FIRST } Encoding;

static struct {
	int file;
	Encoding encoding;
	long next, count, total; // bytes: used of the buffer, in it, and read in all
	long newlines, line; // so far, and of the last token
	char token[MAX_TOKEN + 1];
	unsigned char buffer[CHUNK];
} reader;

// Takes what has arrived. Unlike fread, it does not wait for a full buffer.
static bool refill(void) {
	do reader.count = (long)read(reader.file, reader.buffer, CHUNK);
	while (reader.count < 0 && (errno == EINTR || errno == EAGAIN));
	if (reader.count < 0) {
		perror("solution: cannot read the input");
		exit(EXIT_INPUT);
	}
	reader.next = 0;
	reader.total += reader.count;
	return reader.count > 0;
}

static inline int next_byte(void) {
	return reader.next < reader.count || refill() ? reader.buffer[reader.next++] : EOF;
}

static inline int next_character(void) {
	int code = next_byte();
	if (reader.encoding != NARROW && code != EOF)
		code = reader.encoding == LOW_BYTE_FIRST ? code + 256 * next_byte() : 256 * code + next_byte();
	reader.newlines += code == '\n';
	return code;
}

static void read_byte_order_mark(void) {
	if (!refill() || reader.buffer[0] < 0xEF) return;
	int mark = 256 * next_byte();
	mark += next_byte();
	if (mark == 0xFFFE) reader.encoding = LOW_BYTE_FIRST;
	if (mark == 0xFEFF) reader.encoding = HIGH_BYTE_FIRST;
	if (reader.encoding == NARROW && (mark != 0xEFBB || next_byte() != 0xBF)) reader.next = 0;
}

static bool is_space(int code) { return code == ' ' || (code >= '\t' && code <= '\r'); }

static int read_token(void) {
	int code = ' ', length = 0;
	while (is_space(code)) code = next_character();
	if (code != EOF || !reader.line) reader.line = reader.newlines + 1;
	for (; code != EOF && !is_space(code) && length < MAX_TOKEN; code = next_character())
		reader.token[length++] = (char)(code > ' ' && code <= '~' ? code : '?');
	reader.token[length] = '\0';
	return length;
}

// Looks only at what is already there: a pipe or a terminal may stay open.
static void warn_of_trailing_text(void) {
	struct stat about;
	long size = fstat(reader.file, &about) == 0 ? (long)about.st_size : 0;
	int code = ' ';
	while (is_space(code) && (reader.next + (reader.encoding != NARROW) < reader.count || reader.total < size))
		code = next_character();
	if (is_space(code) || code == EOF) return;
	fprintf(stderr, "solution: line %ld: warning: ignoring text after the last value\n", reader.newlines + 1);
}

// A finite decimal number, or HUGE_VAL. Short plain ones avoid the slow strtod.
static double parse_number(const char *text) {
	int negative = *text == '-', count = 0;
	const char *at = text + negative;
	int64_t digits = 0, scale = 1;
	for (; *at >= '0' && *at <= '9' && count < 15; count++) digits = digits * 10 + *at++ - '0';
	if (*at == '.')
		for (at++; *at >= '0' && *at <= '9' && count < 15; count++, scale *= 10) digits = digits * 10 + *at++ - '0';
	if (count && !*at) return (double)(digits * (1 - 2 * negative)) / (double)scale;
	char *end = NULL;
	double value = strtod(text, &end);
	return end == text || *end || strpbrk(text, "xX") || !(fabs(value) < HUGE_VAL) ? HUGE_VAL : value;
}

static void refuse(const char *name, const char *kind) {
	const char *token = reader.token, *note = strlen(token) > 24 ? "..." : "";
	if (strchr(token, '?')) note = " (not plain text)";
	if (strchr(token, ',')) note = " (use decimal points and spaces, not commas)";
	fprintf(stderr, "solution: line %ld: expected %s (%s), found %.24s%s\n", reader.line, name, kind,
			*token ? token : "the end of the input", note);
	exit(EXIT_INPUT);
}

static double read_real(const char *name) {
	double value = read_token() < MAX_TOKEN ? parse_number(reader.token) : HUGE_VAL;
	if (value == HUGE_VAL) refuse(name, "a finite number");
	return value;
}

static double read_whole(const char *name, double low, double high) {
	double value = read_real(name);
	char kind[64];
	snprintf(kind, sizeof kind, "a whole number from %.0f to %.0f", low, high);
	if (value < low || value > high || value != floor(value)) refuse(name, kind);
	return value;
}

static void read_buyers(void) {
	long boxes_line = reader.line;
	double room = 0;
	for (int i = 0; i < buyers; i++) {
		double price = problem.first_price[i] = read_whole("a price P", 1, 1e15);
		room += problem.limit[i] = read_whole("a limit L", 0, 1e9);
		problem.point += price / 1e6;
		problem.top_price = greater(problem.top_price, price);
	}
	if (problem.boxes <= room) return;
	fprintf(stderr, "solution: line %ld: expected c (at most the sum of limits, %.0f), found %.0f\n", boxes_line, room,
			problem.boxes);
	exit(EXIT_INPUT);
}

static void read_alpha(void) {
	double squares = 0;
	for (int i = 1; i < buyers; i++)
		for (int j = 0; j < i; j++)
			for (int t = 0; t < days; t++)
				squares += square(problem.alpha[i][t][j] = problem.alpha[j][t][i] = read_real("alpha"));
	problem.alpha_size = sqrt(2 * squares / days) / buyers;
}

// Fills the zeroed problem, or exits with the cause.
static void read_problem(int file) {
	reader.file = file;
	read_byte_order_mark();
	buyers = (int)read_whole("n", 1, MAX_BUYERS);
	days = (int)read_whole("T", 1, MAX_DAYS);
	problem.boxes = read_whole("c", 0, 1e9);
	read_buyers();
	for (int i = 0; i < buyers * days; i++) problem.k[i / days][i % days] = read_real("k");
	for (int i = 0; i < buyers * days; i++) problem.eps[i / days][i % days] = read_real("eps");
	read_alpha();
	for (int lag = 1; lag <= days; lag++) problem.beta[MAX_DAYS + lag] = read_real("beta");
	warn_of_trailing_text();
}

// ==== 4. Kernels: the two hot loops, portable and in AVX2 ====

static const double EULER = 2.718281828459045;

static double log_gap(double gap) { return log(greater(fabs(gap), EULER)); }

// Sets weight[j] = alpha[j] / log_gap(own - price[j]) for j < count, and returns the sum of
// weight[j] * swing[j]. May read three prices, and write three zeros, past that.
static double couple_portable(double *weight, const double *alpha, const double *price, const double *swing, double own,
							  int count) {
	double push = 0;
	for (int j = 0; j < count; j++) push += swing[j] * (weight[j] = alpha[j] / log_gap(own - price[j]));
	return push;
}

// Adds scale[r] * row[r][j], over r < rows, to sum[j], for j from `from` to `to`. May start three
// places early, at a multiple of four, and overrun by fifteen.
static void combine_portable(double *sum, const double *const *row, const double *scale, int rows, int from, int to) {
	for (int r = 0; r < rows; r++)
		for (int j = from; j < to; j++) sum[j] += scale[r] * row[r][j];
}

#ifdef AVX2
// With gap = 2^power * (1 + z) and 1 + z within sqrt(2) of 1, ln(1 + z) is z * top / bottom, its
// [7/7] Pade approximant, to the last place of a double. So one division gives the weight.
AVX2 static inline __m256d weigh_avx2(__m256d alpha, __m256d gap) {
	static const double TOP[] = {363. / 70, 178.4, 1652.4, 6380, 11770, 10296, 3432};
	static const double BOTTOM[] = {56, 756, 4200, 11550, 16632, 12012, 3432};
	const __m256d big = _mm256_set1_pd(4503599627370496.0); // 2^52: its low bits hold an integer
	const __m256i root_half = _mm256_set1_epi64x(0x3FE6A09E667F3BCD);
	gap = _mm256_max_pd(_mm256_andnot_pd(_mm256_set1_pd(-0.0), gap), _mm256_set1_pd(EULER));
	__m256i power = _mm256_srli_epi64((__m256i)gap - root_half, 52);
	__m256d z = (__m256d)((__m256i)gap - _mm256_slli_epi64(power, 52)) - 1.0;
	__m256d top = _mm256_set1_pd(TOP[0]), bottom = z + BOTTOM[0];
#pragma GCC unroll 6
	for (int term = 1; term < 7; term++) {
		top = _mm256_fmadd_pd(top, z, _mm256_set1_pd(TOP[term]));
		bottom = _mm256_fmadd_pd(bottom, z, _mm256_set1_pd(BOTTOM[term]));
	}
	__m256d whole = (_mm256_or_pd((__m256d)power, big) - big) * 0.6931471805599453;
	return alpha * bottom / _mm256_fmadd_pd(whole, bottom, z * top);
}

AVX2 static double couple_avx2(double *weight, const double *alpha, const double *price, const double *swing,
							   double own, int count) {
	__m256d push = _mm256_setzero_pd();
	__m256i beyond = _mm256_setr_epi64x(-count, 1 - count, 2 - count, 3 - count); // < 0: in use
	for (int j = 0; j < count; j += 4, beyond += 4) {
		__m256d gap = own - _mm256_loadu_pd(price + j);
		__m256d weights = weigh_avx2(_mm256_maskload_pd(alpha + j, beyond), gap);
		_mm256_storeu_pd(weight + j, weights);
		push = _mm256_fmadd_pd(weights, _mm256_maskload_pd(swing + j, beyond), push);
	}
	return (push[0] + push[2]) + (push[1] + push[3]);
}

AVX2 static void combine_avx2(double *sum, const double *const *row, const double *scale, int rows, int from, int to) {
	for (int j = from & ~3; j < to; j += 16) {
		__m256d a = _mm256_setzero_pd(), b = a, c = a, d = a, *out = (__m256d *)(sum + j);
		for (int r = 0; r < rows; r++) {
			__m256d factor = _mm256_set1_pd(scale[r]);
			a = _mm256_fmadd_pd(factor, _mm256_loadu_pd(row[r] + j), a);
			b = _mm256_fmadd_pd(factor, _mm256_loadu_pd(row[r] + j + 4), b);
			c = _mm256_fmadd_pd(factor, _mm256_loadu_pd(row[r] + j + 8), c);
			d = _mm256_fmadd_pd(factor, _mm256_loadu_pd(row[r] + j + 12), d);
		}
		out[0] += a, out[1] += b, out[2] += c, out[3] += d;
	}
}
#endif

static double (*couple)(double *, const double *, const double *, const double *, double, int) = couple_portable;
static void (*combine)(Vector, const double *const *, const double *, int, int, int) = combine_portable;

static void choose_kernels(void) {
#ifdef AVX2
	if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma")) couple = couple_avx2, combine = combine_avx2;
#endif
}

// These two run over the buyers from `from` on, and one place more.
static void add_scaled(Vector sum, const Vector row, double scale, int from) {
	combine(sum, &row, &scale, 1, from, buyers + 1);
}

static double dot(const Vector a, const Vector b, int from) {
	double sum = 0;
	for (int i = from; i <= buyers; i++) sum += a[i] * b[i];
	return sum;
}

// ==== 5. One buyer: the incremental simulator ====

typedef struct {
	double price, factor, push, echo;
	double boxes, left; // whole numbers, except in a plan
} Day;

// A buyer's sales and prices, with the pushes on it frozen. day[days] holds the final price, and
// as its boxes the unused part of the limit: a move to or from that day is half of a trade.
typedef struct {
	int buyer;
	double error, peak; // peak is the largest price in size
	Day day[MAX_DAYS + 1];
} Row;

static void copy_row(Row *to, const Row *from) {
	memcpy(to, from, offsetof(Row, day) + (size_t)(days + 1) * sizeof(Day));
}

static double room_of(const Row *row) { return row->day[days].boxes; }
static double sold_by(const Row *row) { return row->day[0].left - room_of(row); }
static double portion_of(const Day *day) { return day->boxes / (day->left + 1); }
static double swing_of(const Row *row, int t) { return row->day[t + 1].price - row->day[t].price; }
static bool is_lever(const Row *row) { return row->peak > TAME_HEIGHT * problem.top_price; }

static double factor_of(const Row *row, int t, double portion) {
	double sale = portion > 0 ? 1 - exp(-problem.k[row->buyer][t] * portion) : 0;
	return 1 + problem.eps[row->buyer][t] + sale;
}

// The change of a day's factor with its portion.
static double slope_of(const Row *row, int t) {
	return problem.k[row->buyer][t] * (2 + problem.eps[row->buyer][t] - row->day[t].factor);
}

// The echo of one box sold on day t, indexed by the day that hears it.
static const double *echo_of(int t) { return problem.beta + MAX_DAYS - t; }

static void replay_prices(Row *row) {
	double price = row->day[0].price, peak = price;
	for (Day *day = row->day; day < row->day + days; day++) {
		day[1].price = price = price * day->factor + (day->push + day->echo);
		peak = greater(peak, fabs(price));
	}
	row->peak = peak;
	row->error = price - row->day[0].price;
}

// Takes back all of a row's sales. The pushes stay.
static void empty_row(Row *row) {
	for (int t = 0; t <= days; t++) {
		Day *day = &row->day[t];
		day->left = problem.limit[row->buyer];
		day->boxes = t < days ? 0 : day->left;
		day->factor = t < days ? factor_of(row, t, 0) : 1;
		day->echo = 0;
	}
	replay_prices(row);
}

// The factor of day t after `amount` boxes move from day `from` to day `to`.
static inline double factor_after(const Row *row, int t, int from, int to, double amount) {
	const Day *day = &row->day[t];
	if ((t > from && t > to) || (day->boxes <= 0 && t != from && t != to)) return day->factor;
	double boxes = day->boxes + amount * ((t == to) - (t == from));
	return factor_of(row, t, boxes / (day->left + amount * ((t > from) - (t > to)) + 1));
}

// The one way that boxes move. A negative amount moves them the other way.
static void move_boxes(Row *row, int from, int to, double amount) {
	for (int t = from < to ? from : to; t < days; t++) {
		row->day[t].factor = factor_after(row, t, from, to, amount);
		row->day[t].echo += amount * (echo_of(to)[t] - echo_of(from)[t]);
		row->day[t].left += amount * ((t > from) - (t > to));
	}
	row->day[from].boxes -= amount;
	row->day[to].boxes += amount;
	replay_prices(row);
}

// The error that move_boxes would leave. Going backward, the sum and the product need not wait for each other.
static double error_after(const Row *row, int from, int to, double amount) {
	int first = from < to ? from : to;
	double growth = 1, sum = -row->day[0].price;
	for (int t = days - 1; t >= first; t--) {
		sum += growth * (row->day[t].push + row->day[t].echo + amount * (echo_of(to)[t] - echo_of(from)[t]));
		growth *= factor_after(row, t, from, to, amount);
	}
	return sum + growth * row->day[first].price;
}

// The amount from `low` to `high` whose move leaves the least error, by secant steps.
static double aim(const Row *row, int from, int to, double low, double high) {
	double best = 0, last = 0, next = high > 0 ? 1 : greater(low, -1);
	double least = fabs(row->error), last_error = row->error;
	for (int step = 0; step <= AIM_STEPS && next != last && next != best; step++) {
		double error = error_after(row, from, to, next);
		if (fabs(error) < least) least = fabs(error), best = next;
		if (error == last_error) break;
		double root = next - error * (next - last) / (error - last_error);
		last = next, last_error = error;
		next = rint(clamp(root, low, high));
	}
	return best;
}

// growth[t]: what a unit added to the price on day t has become at the end.
static void find_growth(const Row *row, double *growth) {
	growth[days - 1] = 1;
	for (int t = days - 1; t > 0; t--) growth[t - 1] = growth[t] * row->day[t].factor;
}

// effect[t]: the change of the error with one more box on day t, to first order. It acts through
// its echo, through the sale, and through the smaller remainder that later sales see.
static void find_effects(const Row *row, Vector effect) {
	double growth[3 * MAX_DAYS] = {0}, through_remainder = 0;
	const double *lagged[MAX_DAYS] = {0};
	find_growth(row, growth);
	memset(effect, 0, sizeof(Vector));
	for (int lag = 0; lag < days; lag++) lagged[lag] = growth + lag;
	combine(effect, lagged, echo_of(0), days, 0, days);
	for (int t = days - 1; t >= 0; t--) {
		const Day *day = &row->day[t];
		double sale = growth[t] * day->price * slope_of(row, t) / (day->left + 1);
		effect[t] += sale + through_remainder;
		through_remainder += sale * portion_of(day);
	}
}

// ==== 6. The market: exact simulation ====

typedef struct {
	Vector price[MAX_DAYS], swing[MAX_DAYS]; // of the settled rows
	Row row[MAX_BUYERS];
} Market;

static Market market;

typedef struct {
	double error; // exact, or infinite if not known
	int32_t boxes[MAX_DAYS][MAX_BUYERS];
} Schedule;

// Thaws a row's pushes, which makes it exact if all earlier buyers are settled.
static void refresh_row(Row *row) {
	Vector weight;
	double price = row->day[0].price;
	for (int t = 0; t < days; t++) {
		Day *day = &row->day[t];
		day->push = couple(weight, problem.alpha[row->buyer][t], market.price[t], market.swing[t], price, row->buyer);
		price = price * day->factor + (day->push + day->echo);
	}
	replay_prices(row);
}

// Refreshes a row, and shows its prices to the later buyers.
static void settle(Row *row) {
	refresh_row(row);
	for (int t = 0; t < days; t++) {
		market.price[t][row->buyer] = row->day[t].price;
		market.swing[t][row->buyer] = swing_of(row, t);
	}
}

// weight[i]: the push on each later buyer i from a unit swing of `row` on day t.
static void weigh_later(const Row *row, int t, Vector weight) {
	int next = row->buyer + 1;
	const double *price = market.price[t] + next; // also stands in for the swings, whose sum is not wanted
	memset(weight, 0, sizeof(Vector));
	couple(weight + next, problem.alpha[row->buyer][t] + next, price, price, row->day[t].price, buyers - next);
}

// The sum of the errors, and a bound on what the scorer's own rounding could add to it.
static double total_error(void) {
	double total = 0, growth[MAX_DAYS];
	for (const Row *row = market.row; row < market.row + buyers; row++) {
		find_growth(row, growth);
		total += fabs(row->error);
		for (int t = 0; t < days; t++) total += DOUBT * fabs(row->day[t].price * growth[t]);
	}
	return lesser(total, HUGE_VAL);
}

static void load_schedule(const Schedule *schedule) {
	for (int i = 0; i < buyers; i++) {
		Row *row = &market.row[i];
		row->buyer = i;
		row->day[0].price = problem.first_price[i];
		empty_row(row);
		for (int t = 0; t < days; t++)
			if (schedule->boxes[t][i]) move_boxes(row, days, t, schedule->boxes[t][i]);
		settle(row);
	}
}

// Stores the settled market if it is better, and sells exactly c boxes.
static void keep_if_better(Schedule *schedule) {
	double error = total_error(), sold = 0;
	for (int i = 0; i < buyers; i++) sold += sold_by(&market.row[i]);
	if (error >= schedule->error || sold != problem.boxes) return;
	schedule->error = error;
	for (int t = 0; t < days; t++)
		for (int i = 0; i < buyers; i++) schedule->boxes[t][i] = (int32_t)market.row[i].day[t].boxes;
}

// Everything on the last day, first buyers first: always valid.
static void back_load(Schedule *schedule) {
	double unsold = problem.boxes;
	memset(schedule, 0, sizeof *schedule);
	schedule->error = HUGE_VAL;
	for (int i = 0; i < buyers; i++) unsold -= schedule->boxes[days - 1][i] = (int32_t)lesser(unsold, problem.limit[i]);
}

// ==== 7. Sharing: who gets the boxes ====

typedef struct {
	double gain, boxes; // an error removed, and what that takes
	int buyer;
} Bid;

static struct {
	int count;
	double worth, spare; // after the auction: of one more box, and the boxes that nobody wants
	double quota[MAX_BUYERS]; // ... and those that each buyer has won
	Bid bid[MAX_BIDS];
} auction;

// Shell's sort, by falling value. glibc's qsort makes a system call that strict judges forbid.
static void sort_bids(void) {
	for (int gap = 364; gap > 0; gap /= 3)
		for (int next = gap; next < auction.count; next++) {
			Bid bid = auction.bid[next], *at = auction.bid + next;
			for (; at - auction.bid >= gap && at[-gap].gain * bid.boxes < bid.gain * at[-gap].boxes; at -= gap)
				*at = at[-gap];
			*at = bid;
		}
}

static void add_bid(int buyer, double gain, double boxes) {
	Bid bid = {gain, boxes, buyer};
	if (gain > 0 && boxes > 0 && gain / boxes < HUGE_VAL && auction.count < MAX_BIDS)
		auction.bid[auction.count++] = bid;
}

static void run_auction(double boxes) {
	sort_bids();
	memset(auction.quota, 0, sizeof auction.quota);
	auction.worth = 0;
	for (const Bid *bid = auction.bid; bid < auction.bid + auction.count && auction.worth == 0; bid++) {
		auction.quota[bid->buyer] += lesser(bid->boxes, boxes);
		boxes -= bid->boxes;
		if (boxes < 0) auction.worth = bid->gain / bid->boxes;
	}
	auction.spare = greater(boxes, 0);
}

// Sells up to `quota` boxes against an empty row's error, in steps, each on the best day then. That
// stays on one day while lowering, which is convex, and spreads out while raising. Each step bids,
// together with those before it that were worse: the bids are the concave hull of the cost curve.
static void control_directly(Row *row, double quota) {
	int first_bid = auction.count, unsold = days;
	for (int steps = (int)CURVE_STEPS; steps > 0 && sold_by(row) < quota && progress() < 1;) {
		Vector effect;
		int day = unsold;
		find_effects(row, effect);
		for (int t = 0; t < days; t++)
			if (fabs(row->error + effect[t]) < fabs(row->error + effect[day])) day = t;
		if (day == unsold) return;
		double most = lesser(quota - sold_by(row), ceil(room_of(row) * CURVE_PORTION));
		double boxes = clamp(rint(-row->error / effect[day] / steps), 1, most);
		double gain = fabs(row->error) - fabs(error_after(row, unsold, day, boxes));
		if (!(gain > 0)) return;
		move_boxes(row, unsold, day, boxes);
		steps -= boxes < most;
		for (; auction.count > first_bid; auction.count--) {
			const Bid *last = &auction.bid[auction.count - 1];
			if (last->gain / last->boxes > gain / boxes) break;
			gain += last->gain, boxes += last->boxes;
		}
		add_bid(row->buyer, gain, boxes);
	}
}

// Sells boxes that nobody needs on the day where they do the least harm.
static void dump_boxes(Row *row, double boxes) {
	int best = days - 1;
	double least = HUGE_VAL;
	for (int t = 0; t < days && boxes > 0 && progress() < 1; t++) {
		double error = fabs(error_after(row, days, t, boxes));
		if (error < least) least = error, best = t;
	}
	move_boxes(row, days, best, boxes);
}

// Divides the boxes that the reserved rows leave by the other buyers' cost curves, and any surplus by their room.
static void share_boxes(const bool *reserved) {
	double unsold = problem.boxes, room = 0;
	auction.count = 0;
	for (Row *row = market.row; row < market.row + buyers; row++) {
		if (!reserved[row->buyer]) empty_row(row), room += room_of(row);
		unsold -= sold_by(row);
		settle(row);
		if (!reserved[row->buyer]) control_directly(row, room_of(row));
	}
	run_auction(unsold);
	room -= unsold - auction.spare;
	for (Row *row = market.row; row < market.row + buyers; settle(row++)) {
		if (reserved[row->buyer]) continue;
		empty_row(row);
		refresh_row(row);
		double quota = auction.quota[row->buyer], own_room = room_of(row) - quota;
		double surplus = lesser(ceil(auction.spare * (own_room / greater(room, 1))), own_room);
		auction.spare -= surplus, room -= own_room;
		control_directly(row, quota);
		dump_boxes(row, quota + surplus - sold_by(row));
	}
}

// ==== 8. The outlook: what a swing costs the later buyers ====

enum { LOWER, RAISE };

typedef struct {
	double error, idle; // now, and with no sales
	double variance; // of idle, in a plan
	double reach[2]; // how far one box can lower and raise the final price
	double cost[2]; // of lowering and raising it by one: the boxes' worth, or the error itself
	double retuned; // see cost_of_shift
} Prospect;

static struct {
	Vector growth[MAX_DAYS];
	Vector relay[MAX_BUYERS][MAX_DAYS]; // [lever][t]: the shift of every error from a unit push
	Prospect prospect[MAX_BUYERS];
	bool lever[MAX_BUYERS];
} outlook;

static void assess_row(const Row *row) {
	Prospect prospect = {row->error, row->error, 0, {0, 0}, {1, 1}, 0};
	Vector growth = {0}, effect;
	find_growth(row, growth);
	find_effects(row, effect);
	for (int t = 0; t < days; t++) {
		outlook.growth[t][row->buyer] = growth[t];
		prospect.idle -= effect[t] * row->day[t].boxes;
		prospect.reach[LOWER] = greater(prospect.reach[LOWER], -effect[t]);
		prospect.reach[RAISE] = greater(prospect.reach[RAISE], effect[t]);
	}
	outlook.prospect[row->buyer] = prospect;
}

// A blurred error lies partly on each side of zero: the part to lower or to raise.
static double part_to(int way, const Prospect *prospect) {
	return (sqrt(square(prospect->idle) + prospect->variance) + (way == LOWER ? 1 : -1) * prospect->idle) / 2;
}

// Auctions `boxes` among all but the levers, for the worth of a box and the costs of control.
static void price_control(double boxes, double least_worth) {
	auction.count = 0;
	for (int i = 0; i < buyers; i++)
		for (int way = LOWER; way <= RAISE && !outlook.lever[i]; way++) {
			double part = part_to(way, &outlook.prospect[i]), reach = outlook.prospect[i].reach[way];
			if (reach > 0) add_bid(i, part, part / reach);
		}
	run_auction(boxes);
	double worth = auction.worth = greater(auction.worth, least_worth);
	for (int i = 0; i < buyers; i++)
		for (int way = LOWER; way <= RAISE; way++) {
			double reach = outlook.lever[i] ? 0 : outlook.prospect[i].reach[way];
			outlook.prospect[i].cost[way] = reach > worth ? worth / reach : 1;
		}
}

static double control_cost(const Prospect *prospect, double shift) {
	double idle = prospect->idle + shift;
	return greater(idle * prospect->cost[LOWER], -idle * prospect->cost[RAISE]);
}

// A later buyer may keep its sales and bear the shift, or tune them again at its own visit.
static double cost_of_shift(const Prospect *prospect, double shift) {
	return lesser(fabs(prospect->error + shift), prospect->retuned + control_cost(prospect, shift));
}

// shift[i]: that of each later buyer's error from a unit swing of `row` on day t.
static void find_shifts(const Row *row, int t, Vector shift) {
	Vector weight;
	weigh_later(row, t, weight);
	memset(shift, 0, sizeof(Vector));
	for (int i = row->buyer + 1; i < buyers; i++)
		if (outlook.lever[i])
			add_scaled(shift, outlook.relay[i][t], weight[i], i);
		else
			shift[i] += weight[i] * outlook.growth[t][i];
}

// A push on a lever rescales its later swings, and so reaches everyone. Later levers go first.
static void find_relay(const Row *row) {
	Vector through_price = {0};
	through_price[row->buyer] = 1;
	for (int t = days - 1; t >= 0; t--) {
		double *relay = outlook.relay[row->buyer][t];
		find_shifts(row, t, relay);
		add_scaled(relay, through_price, 1, row->buyer);
		add_scaled(through_price, relay, row->day[t].factor - 1, row->buyer);
	}
}

static void assess_market(bool flexible) {
	double boxes = problem.boxes;
	for (int i = buyers - 1; i >= 0; i--) {
		const Row *row = &market.row[i];
		assess_row(row);
		outlook.lever[i] = is_lever(row);
		if (outlook.lever[i]) boxes -= sold_by(row), find_relay(row);
	}
	price_control(boxes, 0);
	if (auction.spare >= 1) price_control(boxes, SPARE_STAKE * total_error() / auction.spare);
	for (int i = 0; i < buyers; i++) {
		Prospect *prospect = &outlook.prospect[i];
		prospect->retuned = RETUNE * fabs(prospect->error) - control_cost(prospect, 0);
		if (!flexible || outlook.lever[i]) prospect->retuned = HUGE_VAL;
	}
}

// ==== 9. Moves ====

typedef enum { RANDOM, AIMED, NO_MOVE } MoveKind;

// What a bout changes: the buyer in hand, one later partner to trade with, and the forecast.
typedef struct {
	Vector shift; // of each later buyer's error since the sweep began
	double later_cost; // what those shifts cost
	Row own, partner;
} State;

static State state, draft;
static bool has_partner, traded; // in this bout, and in the draft

// Two cells that boxes can move between: a day of the own row, and another of it or the partner.
typedef struct {
	int own_day, other_day;
	int own_end; // where the boxes go within the own row: other_day, or unsold in a trade
	double low, high; // the amounts that can move, away from own_day if positive
} Route;

static int list_sales(const Row *row, int *sales) {
	int count = 0;
	for (int t = 0; t < days; t++) {
		sales[count] = t;
		count += row->day[t].boxes > 0;
	}
	return count;
}

static int pick_day(const Row *row, bool with_sale) {
	int sales[MAX_DAYS], count = with_sale ? list_sales(row, sales) : 0;
	return count ? sales[below(count)] : below(days);
}

static Route pick_route(void) {
	const Row *own = &draft.own;
	bool trade = has_partner && (sold_by(own) == 0 || chance(TRADE_ODDS));
	if (trade && !traded) copy_row(&draft.partner, &state.partner);
	traded |= trade;
	const Row *other = trade ? &draft.partner : own;
	bool giving = sold_by(own) > 0 && (sold_by(other) == 0 || below(2)), both = !below(3);
	int here = pick_day(own, giving || both), there = pick_day(other, !giving || both);
	Route route = {here, there, trade ? days : there, -other->day[there].boxes, own->day[here].boxes};
	if (trade) route.low = greater(route.low, -room_of(own)), route.high = lesser(route.high, room_of(other));
	if (route.own_end == here) route.low = route.high = 0;
	return route;
}

static bool send_boxes(Route route, double amount) {
	if (amount == 0) return false;
	move_boxes(&draft.own, route.own_day, route.own_end, amount);
	if (route.own_end == days) move_boxes(&draft.partner, days, route.other_day, amount);
	return true;
}

// Moves all the boxes of a cell, a part of them, or a number of any order of size.
static bool random_transfer(void) {
	Route route = pick_route();
	double most = route.high > 0 && (route.low == 0 || below(2)) ? route.high : route.low;
	double amount = fabs(most);
	int kind = below(4);
	if (kind == 1) amount = ceil(amount * uniform());
	if (kind >= 2) amount = lesser(amount, floor(pow(amount + 1, uniform())));
	return send_boxes(route, copysign(amount, most));
}

// Moves the number of boxes that zeroes the error.
static bool aimed_transfer(void) {
	Route route = pick_route();
	double amount = aim(&draft.own, route.own_day, route.own_end, route.low, route.high);
	return send_boxes(route, amount);
}

static MoveKind propose(void) {
	copy_row(&draft.own, &state.own);
	traded = false;
	if (!random_transfer()) return NO_MOVE;
	return chance(REPAIR_ODDS) && aimed_transfer() ? AIMED : RANDOM;
}

// ==== 10. The annealer ====

static struct {
	Vector table[MAX_DAYS], table_sum; // find_shifts for the buyer in hand; a bound on each line's sum
	State best; // of the bout
	double mean_error; // of the best schedule
	double solved; // positive in a selfish sweep, which only brings each buyer's own error below it
	double tried[NO_MOVE], accepted[NO_MOVE];
} annealer;

static bool is_selfish(void) { return annealer.solved > 0; }
static double energy_of(const State *at) { return fabs(at->own.error) + at->later_cost; }

static void copy_state(State *to, const State *from) {
	memcpy(to, from, offsetof(State, own));
	copy_row(&to->own, &from->own);
}

static void price_shifts(State *at) {
	at->later_cost = 0;
	for (int i = at->own.buyer + 1; i < buyers && !is_selfish(); i++)
		at->later_cost += cost_of_shift(&outlook.prospect[i], at->shift[i]);
}

static void build_table(const Row *row) {
	for (int t = 0; t < days; t++) {
		find_shifts(row, t, annealer.table[t]);
		annealer.table_sum[t] = sqrt((buyers - row->buyer) * dot(annealer.table[t], annealer.table[t], row->buyer));
	}
}

// Whether the draft has less energy than `limit`. Cheap bounds come before the full forecast.
static bool draft_passes(double limit) {
	const double *lines[MAX_DAYS];
	double change[MAX_DAYS], least = fabs(draft.own.error);
	draft.later_cost = 0;
	memcpy(draft.shift, state.shift, sizeof(Vector));
	if (is_selfish() || !(least < limit)) return least < limit && (!is_lever(&draft.own) || is_lever(&state.own));
	if (traded) {
		const Prospect *prospect = &outlook.prospect[state.partner.buyer];
		double *shift = &draft.shift[state.partner.buyer];
		if (is_lever(&draft.partner)) return false;
		least -= cost_of_shift(prospect, *shift);
		*shift += draft.partner.error - state.partner.error;
		least += cost_of_shift(prospect, *shift);
	}
	for (int t = 0; t < days; t++) {
		change[t] = swing_of(&draft.own, t) - swing_of(&state.own, t);
		least -= fabs(change[t]) * annealer.table_sum[t];
		lines[t] = annealer.table[t];
	}
	if (!(least + state.later_cost < limit)) return false;
	combine(draft.shift, lines, change, days, state.own.buyer + 1, buyers);
	price_shifts(&draft);
	return energy_of(&draft) < limit;
}

static bool try_move(double temperature) {
	MoveKind kind = propose();
	run.work++;
	if (kind == NO_MOVE) return false;
	annealer.tried[kind]++;
	if (!draft_passes(energy_of(&state) - temperature * log(uniform()))) return false; // the one acceptance rule
	annealer.accepted[kind]++;
	if (traded) copy_row(&state.partner, &draft.partner);
	copy_state(&state, &draft);
	return true;
}

// A short anneal of the buyer in hand and its partner, cooling from a random temperature. It ends on the best state
// that it met, checked with exact pushes, and returns the gain.
static double run_bout(void) {
	price_shifts(&state);
	copy_state(&annealer.best, &state);
	double start = energy_of(&state), least = start;
	double heat = (fabs(state.own.error) + annealer.mean_error) * decades_down(BOUT_DECADES);
	for (int move = 1; move <= BOUT_MOVES && (!is_selfish() || least > annealer.solved); move++) {
		if (!try_move(heat * square(1 - move / BOUT_MOVES))) continue;
		if (energy_of(&state) < least) refresh_row(&state.own);
		if (!(energy_of(&state) < least)) continue;
		least = energy_of(&state);
		copy_state(&annealer.best, &state);
		if (has_partner) copy_row(&market.row[state.partner.buyer], &state.partner);
	}
	copy_state(&state, &annealer.best);
	return start - energy_of(&state);
}

// A bout with a later buyer as the partner, if it can be one.
static double run_trading_bout(void) {
	int next = state.own.buyer + 1, partner = next + below(buyers - next);
	has_partner = partner < buyers && !is_selfish() && !outlook.lever[partner];
	if (!has_partner) return run_bout();
	Prospect *prospect = &outlook.prospect[partner];
	double retuned = prospect->retuned;
	if (auction.spare < 1) prospect->retuned = HUGE_VAL; // it gets no boxes back
	copy_row(&state.partner, &market.row[partner]);
	double gain = run_bout();
	prospect->retuned = retuned;
	return gain;
}

// How many fruitless bouts in a row the buyer in hand is worth.
static double patience(void) {
	double error = fabs(state.own.error);
	if (is_selfish()) return error > annealer.solved ? MOST_PATIENCE : 0;
	return lesser(1 + floor(PATIENCE * error / annealer.mean_error), MOST_PATIENCE);
}

static void visit(Row *row) {
	refresh_row(row);
	copy_row(&state.own, row);
	if (!is_selfish() && progress() < 1) build_table(row);
	for (int fruitless = 0; fruitless < patience() && progress() < 1; fruitless++) {
		double gain = run_trading_bout();
		if (gain > WORTHWHILE * (fabs(state.own.error) + WORTHWHILE * annealer.mean_error)) fruitless = -1;
	}
	copy_row(row, &state.own);
	settle(row);
}

// Visits the buyers in order. Each is exact when it is left, and trades only with later ones, so
// a sweep ends on an exact, valid schedule.
static void sweep(void) {
	assess_market(chance(FLEXIBLE_ODDS));
	memset(state.shift, 0, sizeof(Vector));
	for (int i = 0; i < buyers; i++) visit(&market.row[i]);
	run.work += buyers;
}

static bool at_ceiling(const Schedule *schedule) { return schedule->error <= MARGIN * problem.point; }

// Sweeps the market to improve `best`, and returns to that now and then.
static void anneal(Schedule *best, double deadline) {
	keep_if_better(best);
	for (int count = 0; !at_ceiling(best) && progress() < deadline; count++) {
		if (count && count % (int)CYCLE_SWEEPS == 0) load_schedule(best);
		annealer.mean_error = is_selfish() ? 0 : lesser(best->error / buyers, problem.top_price);
		sweep();
		annealer.solved = 0;
		keep_if_better(best);
	}
}

// ==== 11. Lever plans: a smooth model of the market ====

// A lever's sales as portions of what it has left, which need not make whole boxes.
typedef struct {
	int whole_days; // so many days are rounded, and no longer planned
	double portion[MAX_DAYS];
	Row row;
} Lever;

typedef struct {
	double cost, spent; // the total error expected after direct control, and the levers' boxes
	bool uses[MAX_BUYERS];
	Lever lever[MAX_BUYERS];
} Plan;

static struct {
	Market direct; // the best market without planned levers
	Vector growth[MAX_DAYS]; // of buyers that sell nothing
	double rate[MAX_BUYERS][2]; // a box's reach, relative to the price
	double mean_error; // the scale of blur and damping
	double leverage, useful_swing; // swings that typically push a buyer by one, and by its drift
	double spare_worth, stiffness; // of a box when there are enough; of the budget
} model;

static void copy_plan(Plan *to, const Plan *from) {
	memcpy(to, from, offsetof(Plan, lever));
	for (int i = 0; i < buyers; i++)
		if (from->uses[i]) to->lever[i] = from->lever[i];
}

// Shows the outlook a buyer without its sales, and notes its direct control.
static void measure_control(int buyer) {
	Row row = model.direct.row[buyer];
	empty_row(&row);
	assess_row(&row);
	for (int way = LOWER; way <= RAISE; way++)
		model.rate[buyer][way] = REACH * outlook.prospect[buyer].reach[way] / problem.first_price[buyer];
}

// The portion whose factor on day t comes nearest to `factor`.
static double portion_for(const Row *row, int t, double factor) {
	double decay = greater(2 + problem.eps[row->buyer][t] - factor, 1e-9), k = problem.k[row->buyer][t];
	return k != 0 ? clamp(-log(decay) / k, 0, MAX_PORTION) : 0;
}

// Takes a lever through day t.
static void advance(Lever *lever, int t, double push) {
	Day *day = &lever->row.day[t];
	for (int lag = 0; !t && lag < days; lag++) day[lag].echo = 0;
	day->boxes = lever->portion[t] * (day->left + 1);
	if (t < lever->whole_days) day->boxes = lesser(rint(day->boxes), day->left);
	day->factor = factor_of(&lever->row, t, lever->portion[t] = portion_of(day));
	day[1].price = day->price * day->factor + push + day->echo;
	day[1].left = day->left - day->boxes;
	for (int lag = 1; day->boxes > 0 && t + lag < days; lag++) day[lag].echo += day->boxes * echo_of(0)[lag];
}

// Finds the final prices of the levers, and of the others if they sold nothing, against the frozen direct market.
static void forecast_plan(Plan *plan, Vector price) {
	Vector push = {0}, weight;
	memcpy(price, problem.first_price, sizeof problem.first_price);
	for (int t = 0; t < days; t++) {
		for (int i = 0; i < buyers; i++) {
			push[i] = model.direct.row[i].day[t].push;
			market.price[t][i] = plan->uses[i] ? price[i] : model.direct.price[t][i];
		}
		for (int i = 0; i < buyers; i++) {
			price[i] += price[i] * problem.eps[i][t] + push[i];
			if (!plan->uses[i]) continue;
			const Row *row = &plan->lever[i].row;
			advance(&plan->lever[i], t, push[i]);
			weigh_later(row, t, weight);
			add_scaled(push, weight, swing_of(row, t) - model.direct.swing[t][i], i);
			price[i] = row->day[t + 1].price;
		}
	}
}

// What rounding one sale to whole boxes will do.
typedef struct {
	double variance; // of its boxes: 1/12, or less if it sells hardly any
	double noise, risk; // per unit of that: variance for later buyers, and cost for the lever
} Grain;

static Grain grain_of(const Row *row, int t) {
	const Day *day = &row->day[t];
	double step = square(slope_of(row, t) / (day->left + 1)), home = row->day[0].price + model.mean_error;
	Grain grain = {day->boxes / (1 + 12 * day->boxes), NOISE * step * square(day->price / model.leverage),
				   HOMING_RISK * step * home / (square(day->factor) + 1e-12)};
	return grain;
}

static double overspent(const Plan *plan) { return greater(0, plan->spent - MARGIN * (problem.boxes - 1)); }

// Sets a plan's cost, and the outlook under it: its levers take their boxes, and the rest go to the best bids.
static void appraise(Plan *plan) {
	Vector price;
	double cost = model.spare_worth * problem.boxes, variance = square(BLUR * model.mean_error);
	forecast_plan(plan, price);
	plan->spent = 0;
	for (int i = 0; i < buyers; i++) {
		Prospect *prospect = &outlook.prospect[i];
		double first = problem.first_price[i];
		prospect->idle = price[i] - first, prospect->variance = variance;
		prospect->reach[LOWER] = model.rate[i][LOWER] * greater(price[i], first);
		prospect->reach[RAISE] = model.rate[i][RAISE] * (clamp(price[i], 0, first) + first) / 2;
		outlook.lever[i] = plan->uses[i];
		if (!plan->uses[i]) continue;
		plan->spent += problem.limit[i] - plan->lever[i].row.day[days].left;
		cost += LEVER_TOLL * model.mean_error;
		for (int t = plan->lever[i].whole_days; t < days; t++, run.work++) {
			Grain grain = grain_of(&plan->lever[i].row, t);
			variance += grain.variance * grain.noise;
			cost += grain.variance * grain.risk;
		}
	}
	price_control(problem.boxes - plan->spent, model.spare_worth);
	for (const Prospect *prospect = outlook.prospect; prospect < outlook.prospect + buyers; prospect++, run.work++)
		cost += prospect->cost[LOWER] * part_to(LOWER, prospect) + prospect->cost[RAISE] * part_to(RAISE, prospect);
	cost += auction.worth * (plan->spent - problem.boxes) + model.stiffness * square(overspent(plan)) / 2;
	plan->cost = lesser(cost, HUGE_VAL);
}

// ==== 12. Fitting a plan: damped Gauss-Newton steps on its portions ====

// One portion, in a linear model whose outputs are each buyer's error and then the boxes spent.
typedef struct {
	Vector response; // of the outputs
	double rounding; // the response of the cost of rounding
	double agility, step; // a step costs damping * step^2 / agility / 2
	double portion;
	Lever *lever; // in the next plan
	int day;
} Control;

static struct {
	Control control[MAX_CONTROLS];
	Vector cholesky[MAX_BUYERS + 1];
	Vector slope, softness; // of the cost in each output: its derivative, and 1 / its curvature
	Vector shadow; // the slopes expected after the step
	double damping;
	int controls, first; // outputs before the first lever do not respond
	Plan next;
} fit;

// A backward pass through one lever. `noise_cost` is the cost of a unit of variance after it.
static void linearise_lever(const Lever *lever, double noise_cost) {
	const Row *row = &lever->row;
	double through_price = 0, through_left = 0; // later rounding costs, per price and per ln(left)
	find_relay(row);
	fit.first = row->buyer;
	for (int t = days - 1; t >= lever->whole_days && fit.controls < MAX_CONTROLS; t--) {
		const Day *day = &row->day[t];
		Control *control = &fit.control[fit.controls++];
		double kept = 1 - lever->portion[t], swing = day->price * slope_of(row, t);
		double relative = slope_of(row, t) * day->factor / (square(day->factor) + 1e-12);
		control->lever = &fit.next.lever[row->buyer], control->day = t, control->portion = lever->portion[t];
		control->agility = 1 / (square(relative) + 1 / square(kept));
		memset(control->response, 0, sizeof(Vector));
		add_scaled(control->response, outlook.relay[row->buyer][t], swing, row->buyer);
		control->response[buyers] = (row->day[days].left + 1) / kept;

		Grain grain = grain_of(row, t);
		double noise = grain.noise * noise_cost, both = noise + grain.risk;
		double own_day = 2 * grain.variance * (both * problem.k[row->buyer][t] + grain.risk * relative);
		control->rounding = through_price * swing - through_left / kept - own_day;
		through_left -= 2 * grain.variance * both;
		through_price = through_price * day->factor + 2 * grain.variance * noise / day->price;
	}
}

// Linearises the plan that was appraised last. Each |error| gets the parabola that touches it from
// above, as in reweighted least squares.
static void linearise(const Plan *plan) {
	double noise_cost = 0;
	fit.controls = 0;
	for (int i = buyers - 1; i >= 0; i--) {
		const Prospect *prospect = &outlook.prospect[i];
		double size = sqrt(square(prospect->idle) + prospect->variance);
		double steepness = (prospect->cost[LOWER] + prospect->cost[RAISE]) / 2;
		fit.slope[i] = prospect->cost[LOWER] - steepness + steepness * prospect->idle / size;
		fit.softness[i] = size / steepness;
		if (plan->uses[i]) linearise_lever(&plan->lever[i], noise_cost);
		noise_cost += steepness / (2 * size);
	}
	fit.slope[buyers] = auction.worth + model.stiffness * overspent(plan);
	fit.softness[buyers] = (plan->spent > 0.9 * problem.boxes ? 1 : OVERSPEND) / model.stiffness;
}

// Solves (softness + sum of give * response * response') x = shadow in place, by Cholesky's method.
static void solve_shadow(const double *const *response, const double *give, int count) {
	const double *rows[MAX_CONTROLS + MAX_BUYERS];
	double scale[MAX_CONTROLS + MAX_BUYERS], *x = fit.shadow;
	for (int a = fit.first; a <= buyers; a++) {
		double *line = fit.cholesky[a];
		int used = 0;
		for (int r = 0; r < count; r++) {
			rows[used] = response[r], scale[used] = give[r] * response[r][a];
			used += scale[used] != 0;
		}
		for (int b = fit.first; b < a; b++, used++) {
			rows[used] = fit.cholesky[b], scale[used] = -fit.cholesky[b][a];
			x[a] += scale[used] * x[b];
		}
		memset(line, 0, sizeof(Vector));
		combine(line, rows, scale, used, a, buyers + 1);
		line[a] = 1 / sqrt(fit.softness[a] + greater(line[a], 0));
		for (int b = a + 1; b <= buyers; b++) line[b] *= line[a];
		x[a] *= line[a];
	}
	for (int a = buyers; a >= fit.first; a--) x[a] = (x[a] - dot(fit.cholesky[a], x, a + 1)) * fit.cholesky[a][a];
}

// Moves the next plan to the least of the damped quadratic model, by way of the shadow slopes, which are fewer
// than the portions. A portion at zero joins in only if the last step wanted it to rise. Steps are taken in the
// logarithm of the factor, in which a lever's way home is linear.
static void take_step(void) {
	const double *response[MAX_CONTROLS];
	double give[MAX_CONTROLS];
	int count = 0;
	Control *end = fit.control + fit.controls;
	for (int a = 0; a <= buyers; a++) fit.shadow[a] = fit.softness[a] * fit.slope[a];
	for (const Control *control = fit.control; control < end; control++) {
		if (control->portion <= 0 && control->step <= 0) continue;
		response[count] = control->response, give[count] = control->agility / fit.damping;
		add_scaled(fit.shadow, control->response, -control->rounding * give[count++], fit.first);
	}
	solve_shadow(response, give, count);
	for (Control *control = fit.control; control < end; control++) {
		const Row *row = &control->lever->row;
		int t = control->day;
		double slope = control->rounding + dot(control->response, fit.shadow, row->buyer), factor = row->day[t].factor;
		control->step = -slope * control->agility / fit.damping;
		factor *= exp(control->step * slope_of(row, t) / factor);
		control->lever->portion[t] = control->portion + control->step > 0 ? portion_for(row, t, factor) : 0;
	}
}

// Improves a plan by up to `steps` steps, unless its pace shows that it cannot reach `goal`.
static void fit_plan(Plan *plan, int steps, double goal) {
	double gain = 0;
	while (fit.controls) fit.control[--fit.controls].step = 0;
	fit.damping = DAMPING * model.mean_error;
	appraise(plan);
	while (steps-- > 0 && plan->spent > 0 && plan->cost < HUGE_VAL && progress() < 1) {
		if (gain >= 0) linearise(plan);
		copy_plan(&fit.next, plan);
		take_step();
		appraise(&fit.next);
		gain = plan->cost - fit.next.cost;
		fit.damping *= gain < 0 ? 1 / square(EASE) : EASE;
		if (gain < 0) continue;
		copy_plan(plan, &fit.next);
		if (gain < FIT_SETTLED * plan->cost || plan->cost - gain * steps > goal) break;
	}
}

// ==== 13. The planner: choosing levers and rounding them ====

static struct {
	Plan best, trial;
	double promise[MAX_BUYERS]; // of each buyer as a lever: the error after it, for its boxes
	double sets; // tried so far
} planner;

// Takes the settled market as the direct one.
static void start_planner(void) {
	double later_error = 0, drift = 0, error = total_error();
	model.direct = market;
	for (int i = buyers - 1; i >= 0; i--) {
		planner.promise[i] = later_error / (problem.limit[i] + LEVER_OVERHEAD * problem.boxes + 1);
		later_error += fabs(market.row[i].error) + error / buyers;
		measure_control(i);
		drift += fabs(outlook.prospect[i].idle) / buyers;
	}
	memcpy(model.growth, outlook.growth, sizeof model.growth);
	model.leverage = log_gap(problem.top_price) / greater(problem.alpha_size, 1e-9);
	model.useful_swing = model.leverage * drift;
	model.spare_worth = SPARE_WORTH * greater(error / (problem.boxes + 1) / 10, auction.worth);
	model.stiffness = OVERSPEND * error / square(problem.boxes + 1);
}

// A rough plan for a new lever: out to a random height on its first strong days, and home in up to
// three steps on its last strong days with negative k.
static void seed_lever(Lever *lever, int buyer) {
	const double *k = problem.k[buyer];
	Row *row = &lever->row;
	int returns = 0, turn = days, wanted = 1 + below(days < 4 ? 1 : 3);
	double strongest = 0, home = problem.first_price[buyer] + BLUR * model.mean_error;
	for (int t = 0; t < days; t++) strongest = greater(strongest, -k[t]);
	double strong = SEED_STRENGTH * greater(strongest * uniform(), 1), most = SEED_PORTION / (1 + uniform());
	double height = home + SEED_HEIGHT * model.useful_swing * decades_down(SEED_DECADES);
	for (int t = days - 1; t > 0 && returns < wanted; t--)
		if (-k[t] > strong) turn = t, returns++;
	copy_row(row, &model.direct.row[buyer]);
	lever->whole_days = 0;
	for (int t = 0; t < days; t++) {
		double price = row->day[t].price, portion = 0;
		if (t >= turn && -k[t] > strong) {
			portion = portion_for(row, t, returns > 1 ? pow(fabs(home / price), 1.0 / returns) : home / price);
			returns--;
		} else if (t < turn && fabs(k[t]) > strong && fabs(price) < height / 2) {
			portion = k[t] > 0 ? lesser(1 / k[t], most / 2) : lesser(portion_for(row, t, -height / fabs(price)), most);
			if (fabs(factor_of(row, t, portion)) < (k[t] > 0 ? 1 : 1.5)) portion = 0; // no way out
		}
		lever->portion[t] = portion;
		advance(lever, t, row->day[t].push);
	}
}

// Rescales a lever's price between two days: that may move its throw, flip its sign, or dip it.
static void jolt_lever(Lever *lever) {
	const Row *row = &lever->row;
	for (int tries = 0; tries < 4 * days; tries++) {
		int a = below(days), b = below(days), kind = below(3);
		double first = row->day[a].factor, second = row->day[b].factor;
		double scale = kind == 0 ? 1 / first : kind == 1 ? -1 : JOLT_SIZE * (2 * uniform() - 1);
		double there = portion_for(row, a, first * scale), back = portion_for(row, b, second / scale);
		double miss = factor_of(row, a, there) * factor_of(row, b, back) / (first * second) - 1;
		if (a == b || fabs(scale - 1) < 1 / JOLT_SIZE || !(fabs(miss) < 1 / square(JOLT_SIZE))) continue;
		lever->portion[a] = there, lever->portion[b] = back;
		return;
	}
}

// Jolts a lever, or else adds (five times in ten), replaces, drops or reseeds one.
static void vary_plan(Plan *plan) {
	int count = 0, old = 0, fresh = below(buyers);
	for (int i = 0; i < buyers; i++)
		if (plan->uses[i] && !below(++count)) old = i;
	for (int draws = below(2 * (int)lesser(buyers / (3.0 + count) + 1, days)); draws > 0; draws--) {
		int rival = below(buyers);
		if (planner.promise[rival] > planner.promise[fresh]) fresh = rival;
	}
	int kind = count ? below(10) : 0;
	if (count && chance(JOLT_ODDS / count)) {
		jolt_lever(&plan->lever[old]);
		return;
	}
	if (kind >= 8) fresh = old;
	if (kind >= 5) plan->uses[old] = false;
	if (kind != 7) plan->uses[fresh] = true, seed_lever(&plan->lever[fresh], fresh);
}

// Improves the best plan by fitting variations of it. `error` is the least
// so far. The blur narrows as the cost falls.
static void search_plans(double deadline, double error) {
	Plan *trial = &planner.trial, *best = &planner.best;
	if (planner.sets == 0) {
		memset(best, 0, offsetof(Plan, lever));
		best->cost = error, model.mean_error = HUGE_VAL;
	}
	memcpy(outlook.growth, model.growth, sizeof model.growth); // the annealer has had the outlook
	while (progress() < deadline && (best->spent > 0 || planner.sets * days < SET_PATIENCE * error / problem.point)) {
		if (best->cost / buyers < model.mean_error / 2) {
			model.mean_error = best->cost / buyers;
			fit_plan(best, (int)FIT_STEPS, HUGE_VAL);
		}
		planner.sets++;
		copy_plan(trial, best);
		vary_plan(trial);
		fit_plan(trial, (int)FIT_STEPS, best->cost);
		if (trial->cost < best->cost) copy_plan(best, trial);
	}
}

// Turns the best plan into a market. The rest of the plan is refitted around each rounded lever.
static void realise(Schedule *schedule) {
	Plan *plan = &planner.trial;
	double unsold = problem.boxes;
	copy_plan(plan, &planner.best);
	memset(schedule, 0, sizeof *schedule);
	schedule->error = HUGE_VAL;
	for (int i = 0; i < buyers && progress() < 1; i++) {
		Lever *lever = &plan->lever[i];
		lever->whole_days = days;
		if (plan->uses[i]) fit_plan(plan, (int)REFIT_STEPS, HUGE_VAL);
		for (int t = 0; plan->uses[i] && t < days; t++)
			unsold -= schedule->boxes[t][i] = (int32_t)clamp(lever->row.day[t].boxes, 0, unsold);
	}
	load_schedule(schedule);
	share_boxes(plan->uses);
}

// ==== 14. The whole search ====

static Schedule answer; // the best so far, and always valid

// Anneals the market, improving `schedule` and the answer. Returns whether to go on.
static bool run_stage(const char *name, Schedule *schedule, double deadline) {
	anneal(schedule, deadline);
	if (schedule->error < answer.error) answer = *schedule;
	if (run.verbose)
		fprintf(stderr, "%.3f s: %s, loss %.1f\n", wall_clock() - run.started, name, schedule->error / problem.point);
	return !at_ceiling(&answer) && progress() < 1;
}

static bool polish(double deadline) {
	load_schedule(&answer);
	return run_stage(deadline > 0 ? "polish" : "back-loaded", &answer, deadline);
}

static double part_way(double part, double deadline) { return progress() * (1 - part) + deadline * part; }

static bool try_levers(double deadline) {
	static Schedule attempt;
	search_plans(part_way(PLAN_SHARE, deadline), answer.error);
	if (planner.best.spent <= 0) return polish(deadline);
	realise(&attempt);
	return run_stage("levers", &attempt, deadline);
}

// Improves the answer until the ceiling or the end of the budget.
static void improve(void) {
	if (!polish(0)) return;
	share_boxes(planner.best.uses); // no levers yet
	if (auction.worth == 0) annealer.solved = SOLVED * problem.point / buyers;
	if (!run_stage("direct control", &answer, part_way(FIRST_SHARE, 1))) return;
	load_schedule(&answer);
	start_planner();
	for (int round = 0; round < ROUNDS; round++)
		if (!try_levers(part_way(1 / (ROUNDS - round), 1 - LAST_SHARE))) return;
	polish(1);
}

static void report(void) {
	const char *const names[] = {"random", "aimed"};
	for (int kind = 0; kind < NO_MOVE; kind++)
		fprintf(stderr, "%s moves: %.0f tried, %.0f accepted\n", names[kind], annealer.tried[kind],
				annealer.accepted[kind]);
	fprintf(stderr, "lever sets: %.0f tried\nscore: %.0f\n", planner.sets,
			greater(floor(1e7 - answer.error / problem.point), 0));
}

static bool print_answer(void) {
	for (int t = 0; t < days; t++)
		for (int i = 0; i < buyers; i++) printf("%d%c", (int)answer.boxes[t][i], i + 1 < buyers ? ' ' : '\n');
	return fflush(stdout) == 0 && !ferror(stdout);
}

static double option_value(char **words, double low, bool whole) {
	double value = words[1] ? parse_number(words[1]) : -1;
	if (value >= low && value <= 1e15 && (!whole || value == floor(value))) return value;
	fprintf(stderr, "solution: %s needs a %snumber from %g to 1e15\n", *words, whole ? "whole " : "", low);
	exit(EXIT_USAGE);
}

static void start_run(char **words) {
	run.started = wall_clock(), run.seconds = DEFAULT_SECONDS, run.random = 1;
	for (; *words; words++) {
		if (!strcmp(*words, "--time"))
			run.seconds = greater(option_value(words++, 0, false), 1e-9);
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
	choose_kernels();
}

int main(int argc, char **argv) {
	start_run(argv + (argc > 0));
	read_problem(0);
	if (progress() >= 1) run.started = wall_clock(); // such late input means that the wall clock is not judged
	back_load(&answer);
	improve();
	if (run.verbose) report();
	if (print_answer()) return EXIT_SUCCESS;
	perror("solution: cannot write the schedule");
	return EXIT_OUTPUT;
}
