/* The price formula. model.c includes it once for each floating type, with REAL and PLAY set. */

void PLAY(const Instance *instance, const Sales *sales, Outcome *outcome) {
	const REAL e = exp((REAL)1);
	REAL price[MOST], change[MOST], left[MOST], sum = 0, error = 0;
	for (int i = 0; i < instance->buyers; i++) {
		outcome->price[0][i] = price[i] = (REAL)instance->first_price[i];
		left[i] = (REAL)instance->limit[i];
		sum += price[i];
	}
	for (int t = 0; t < instance->days; t++) {
		for (int i = 0; i < instance->buyers; i++) {
			REAL boxes = (REAL)sales->boxes[t][i];
			change[i] = price[i] * (1 - exp(-(REAL)instance->k[i][t] * boxes / (left[i] + 1)));
			change[i] += price[i] * (REAL)instance->eps[i][t];
			for (int j = 0; j < i; j++) {
				REAL damping = log(fmax(e, fabs(price[i] - price[j])));
				change[i] += (REAL)instance->alpha[i][j][t] * change[j] / damping;
			}
			for (int lag = 1; lag <= t; lag++)
				change[i] += (REAL)instance->beta[lag - 1] * (REAL)sales->boxes[t - lag][i];
			left[i] -= boxes;
		}
		for (int i = 0; i < instance->buyers; i++) outcome->price[t + 1][i] = price[i] += change[i];
	}
	for (int i = 0; i < instance->buyers; i++) error += fabs(price[i] - (REAL)instance->first_price[i]);
	REAL score = floor((10 * sum - error) / (10 * sum) * TOP_SCORE);
	outcome->error = error;
	outcome->score = score > 0 ? (long)score : 0;
}

#undef REAL
#undef PLAY
