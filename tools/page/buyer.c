/* The price of one buyer alone, under any sales. */
#include "prospects.h"

#include <math.h>

/* The course of a buyer's days. */
typedef struct {
	double price[MOST + 1], factor[MOST], echo[MOST], room[MOST]; // the room is R + 1
} Course;

/* What a day multiplies the price by, leaving out the push and the echo. */
static double factor_of(const Buyer *buyer, int t, double portion) {
	return 2 + buyer->eps[t] - (portion > 0 ? exp(-buyer->k[t] * portion) : 1);
}

/* Fills in the course of a row, and returns its error. */
static double follow_row(const Buyer *buyer, const Row *row, Course *course) {
	double room = (double)buyer->limit + 1;
	*course = (Course){.price = {buyer->first_price}};
	for (int t = 0; t < buyer->days; t++) {
		double boxes = (double)row->boxes[t];
		course->room[t] = room;
		course->factor[t] = factor_of(buyer, t, boxes / room);
		course->price[t + 1] = course->price[t] * course->factor[t] + buyer->push[t] + course->echo[t];
		for (int later = t + 1; later < buyer->days && boxes > 0; later++)
			course->echo[later] += buyer->beta[later - t - 1] * boxes;
		room -= boxes;
	}
	double error = course->price[buyer->days] - buyer->first_price;
	return fabs(error) < OVERFLOWED ? error : OVERFLOWED;
}

/* A push is what the factor and the echo leave unexplained. After an overflow, it counts as none. */
void isolate_buyer(const Instance *instance, const Sales *sales, const Outcome *outcome, int index, Buyer *buyer) {
	long double point = point_of(instance);
	Course course;
	*buyer = (Buyer){.days = instance->days, .limit = instance->limit[index]};
	buyer->first_price = (double)(instance->first_price[index] / point);
	for (int t = 0; t < buyer->days; t++) {
		buyer->k[t] = (double)instance->k[index][t];
		buyer->eps[t] = (double)instance->eps[index][t];
		buyer->beta[t] = (double)(instance->beta[t] / point);
		buyer->row.total += buyer->row.boxes[t] = sales->boxes[t][index];
	}
	follow_row(buyer, &buyer->row, &course);
	for (int t = 0; t < buyer->days; t++) {
		long double rest = outcome->price[t + 1][index] - outcome->price[t][index] * course.factor[t];
		double push = (double)(rest / point) - course.echo[t];
		buyer->push[t] = isfinite(push) ? push : 0;
	}
	buyer->row.error = follow_row(buyer, &buyer->row, &course);
}

Row try_dose(const Buyer *buyer, const Row *row, int day, long boxes) {
	Course course;
	Row dosed = *row;
	dosed.boxes[day] += boxes;
	dosed.total += boxes;
	dosed.error = follow_row(buyer, &dosed, &course);
	return dosed;
}

/* A box acts through its own sale, through its echo, and by leaving less room for the later sales. */
void find_effects(const Buyer *buyer, const Row *row, Effect *effects) {
	Course course;
	double growth = 1, by_room = 0, by_echo[MOST] = {0}; // growth is what a change in price becomes by the end
	follow_row(buyer, row, &course);
	for (int t = buyer->days - 1; t >= 0; t--) {
		double rate = buyer->k[t] / course.room[t];
		double by_sale = growth * course.price[t] * rate * (2 + buyer->eps[t] - course.factor[t]);
		effects[t] = (Effect){by_sale + by_echo[t] + by_room, fabs(by_sale * rate) / 2};
		by_room += by_sale * (double)row->boxes[t] / course.room[t];
		for (int earlier = 0; earlier < t; earlier++) by_echo[earlier] += buyer->beta[t - earlier - 1] * growth;
		growth *= course.factor[t];
	}
}

/* A sale adds to the price in the sign of k times the price, and each later negative factor turns that over. */
bool has_helpful_day(const Buyer *buyer) {
	Course course;
	double side = copysign(1, follow_row(buyer, &buyer->row, &course));
	for (int t = buyer->days - 1; t >= 0; t--) {
		if (buyer->k[t] * course.price[t] * side < 0) return true;
		if (course.factor[t] < 0) side = -side;
	}
	return false;
}

bool has_weak_k(const Buyer *buyer) {
	Course course;
	double error = follow_row(buyer, &buyer->row, &course), last = course.price[buyer->days];
	for (int t = 0; t < buyer->days && last > 0; t++) {
		if (course.factor[t] <= 0) return false;
		last *= factor_of(buyer, t, buyer->k[t] * error < 0 ? 1 : 0) / course.factor[t];
	}
	return last > 0 && (last - buyer->first_price) * error > 0;
}
