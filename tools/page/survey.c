/* Gathers what the explanations of a market's buyers share. */
#include "prospects.h"

const Survey *survey_market(const Story *story) {
	Survey *survey = zeroed(1, sizeof *survey);
	survey->story = story;
	write_menus(story->instance, &story->sales, &story->outcome, survey->menus);
	survey->worst_box = find_worst_box(story, survey->menus);
	survey->capacity = find_capacity(story, survey->menus);
	return survey;
}
