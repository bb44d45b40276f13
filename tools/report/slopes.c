/* Estimates several slopes at once, by Huber's regression with no constant term. */
#include "report.h"

#include <math.h>

static const double CLIP = 1.345; // standard deviations: a residual counts for no more, which costs 5% on normal noise
static const double MEDIAN_DEVIATION = 0.6745; // of normal noise, in standard deviations
static const double FINEST = 1e-6; // a smaller residual, or change in a slope, is rounding
enum { MOST_ROUNDS = 500 };

typedef struct {
	const Sample *sample;
	double *inverse; // of the inputs' Gram matrix
	double *slopes, *residuals;
	double clip; // the most that a residual counts for
} Fit;

/* Gauss-Jordan in place. A Gram matrix needs no pivoting. Returns false if it is singular. */
static bool invert(double *matrix, size_t size) {
	for (size_t p = 0; p < size; p++) {
		double *pivot_row = &matrix[p * size], pivot = pivot_row[p];
		if (pivot < FINEST) return false;
		pivot_row[p] = 1;
		for (size_t c = 0; c < size; c++) pivot_row[c] /= pivot;
		for (size_t r = 0; r < size; r++) {
			if (r == p) continue;
			double *row = &matrix[r * size], factor = row[p];
			row[p] = 0;
			for (size_t c = 0; c < size; c++) row[c] -= factor * pivot_row[c];
		}
	}
	return true;
}

static bool invert_gram(const Sample *sample, double *matrix) {
	size_t size = sample->columns;
	for (const double *row = sample->inputs; row < sample->inputs + sample->rows * size; row += size)
		for (size_t a = 0; a < size; a++)
			for (size_t b = 0; b < size; b++) matrix[a * size + b] += row[a] * row[b];
	return invert(matrix, size);
}

static void find_residuals(Fit *fit) {
	const Sample *sample = fit->sample;
	for (size_t r = 0; r < sample->rows; r++) {
		fit->residuals[r] = sample->outcomes[r];
		for (size_t c = 0; c < sample->columns; c++)
			fit->residuals[r] -= sample->inputs[r * sample->columns + c] * fit->slopes[c];
	}
}

/* The noise is judged by the median residual. Outcomes of exactly 0, as from a case at the ceiling, say nothing about
 * it. Nor do the smallest residuals, as many as the slopes can fit exactly. */
static void find_clip(Fit *fit) {
	const Sample *sample = fit->sample;
	double *sizes = zeroed(sample->rows, sizeof *sizes);
	size_t count = 0;
	for (size_t r = 0; r < sample->rows; r++)
		if (sample->outcomes[r] != 0) sizes[count++] = fabs(fit->residuals[r]);
	sort_values(sizes, count);
	size_t fitted = count ? count * sample->columns / sample->rows : 0;
	fit->clip = fmax(count ? CLIP * sizes[(fitted + count) / 2] / MEDIAN_DEVIATION : 0, FINEST);
}

static double clipped(const Fit *fit, size_t row) { return fmax(-fit->clip, fmin(fit->clip, fit->residuals[row])); }

/* Adds the least-squares fit of the clipped residuals to the slopes, and returns the largest change. */
static double improve_slopes(Fit *fit) {
	const Sample *sample = fit->sample;
	size_t size = sample->columns;
	double *pull = zeroed(size, sizeof *pull), largest = 0;
	for (size_t r = 0; r < sample->rows; r++)
		for (size_t c = 0; c < size; c++) pull[c] += sample->inputs[r * size + c] * clipped(fit, r);
	for (size_t a = 0; a < size; a++) {
		double change = 0;
		for (size_t b = 0; b < size; b++) change += fit->inverse[a * size + b] * pull[b];
		fit->slopes[a] += change;
		largest = fmax(largest, fabs(change));
	}
	return largest;
}

/* What stands in for the noise's standard deviation in a slope's error: Huber's (1973), with his correction for a
 * sample that is small beside its number of columns. */
static double effective_noise(const Fit *fit) {
	double rows = (double)fit->sample->rows, columns = (double)fit->sample->columns, squares = 0, unclipped = 0;
	for (size_t r = 0; r < fit->sample->rows; r++) {
		squares += pow(clipped(fit, r), 2);
		unclipped += fabs(fit->residuals[r]) <= fit->clip;
	}
	double share = unclipped / rows, correction = 1 + columns / rows * (1 - share) / share;
	return correction * sqrt(squares / (rows - columns)) / share;
}

static void settle(Fit *fit) {
	const void *mark = mark_memory();
	double change = HUGE_VAL;
	for (int round = 0;; round++) {
		find_residuals(fit);
		find_clip(fit);
		if (change < FINEST || round == MOST_ROUNDS) return;
		change = improve_slopes(fit);
		release_memory(mark);
	}
}

bool fit_slopes(const Sample *sample, Estimate *slopes) {
	size_t size = sample->columns;
	if (sample->rows < size + SPARE_ROWS) return false;
	Fit fit = {sample, zeroed(size * size, sizeof(double)), zeroed(size, sizeof(double)),
			   .residuals = zeroed(sample->rows, sizeof(double))};
	if (!invert_gram(sample, fit.inverse)) return false;
	settle(&fit);
	double reach = student_bound(DOUBT / (double)size, sample->rows - size) * effective_noise(&fit); // Bonferroni's
	for (size_t c = 0; c < size; c++) {
		double margin = reach * sqrt(fit.inverse[c * size + c]) + 100 * FINEST;
		slopes[c] = (Estimate){fit.slopes[c], fit.slopes[c] - margin, fit.slopes[c] + margin};
	}
	return true;
}
