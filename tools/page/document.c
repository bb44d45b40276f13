/* What every page has: its head and style, and the words for its market and for an invalid schedule. */
#include "page.h"
#include "words.h"

static const char STYLE[] =
	"body{font:15px/1.4 system-ui,sans-serif;color:#222;max-width:1100px;margin:auto;padding:16px}"
	"h1{margin-bottom:4px}h2{margin:28px 0 4px}p{margin:4px 0}code{overflow-wrap:anywhere}"
	"svg{display:block;width:100%}text{font-size:12px;fill:#555;pointer-events:none}"
	".mid{text-anchor:middle}.end{text-anchor:end}.small{font-size:10px}.white{fill:#fff}.black{fill:#000}"
	".idle{color:#b4b4ae}.rival{color:#d99a00}.sold{color:#1f66b8}.thrown{color:#d4560f}.invalid{color:#b3261e}"
	".raises{color:#2e8b57}.lowers{color:#8e44ad}.selling{color:#e3ecf7}.axis{stroke:#888;stroke-width:.6}"
	".scroll{overflow-x:auto}.key span{white-space:nowrap}"
	".grid.causes{margin-top:8px;grid-template-columns:repeat(auto-fill,minmax(min(320px,100%),1fr))}"
	".causes figure{display:flex;flex-direction:column;justify-content:space-between;padding:6px}"
	".causes figcaption{font-size:14px}summary{cursor:pointer;margin:4px 0}"
	"rect[class]{fill:currentColor}rect:hover{stroke:#000}"
	"polyline{fill:none;stroke:currentColor;stroke-linejoin:round}"
	".home{stroke:#333;stroke-dasharray:3 2;stroke-width:.6}.rule{stroke:#e4e4e0}"
	".key i{display:inline-block;width:14px;height:12px;margin:0 4px 0 8px;background:currentColor}"
	".grid{display:grid;gap:8px;grid-template-columns:repeat(auto-fill,minmax(170px,1fr))}"
	".few{grid-template-columns:repeat(auto-fill,minmax(240px,1fr))}"
	"figure{margin:0;padding:3px;border:1px solid #e4e4e0}figcaption{font-size:12px}"
	"figure:target{outline:3px solid #1f66b8}ul{margin:4px 0}table{border-collapse:collapse}"
	"td,th{padding:2px 20px 2px 0;text-align:right;border-bottom:1px solid #e4e4e0}tr>:first-child{text-align:left}"
	"td{white-space:nowrap}tr>:last-child{padding-right:0}"
	"@media(max-width:520px){body{padding:10px}td,th{padding-right:6px;font-size:13px}.grid{grid-template-columns:1fr "
	"1fr}}";

void open_document(const char *title) {
	printf("<!DOCTYPE html>\n<html lang='en'><head><meta charset='utf-8'>"
		   "<meta name='viewport' content='width=device-width'><title>%s</title>\n",
		   escaped(title));
	printf("<style>%s</style></head><body>\n", STYLE);
}

void close_document(void) { puts("</body></html>"); }

void print_fault(const Story *story) {
	printf("<p>%s%s</p>\n", escaped(story->reason.text),
		   story->reason.only_total ? ". That is its only fault, so it is drawn as it stands." : "");
}

const char *scarcity_of(const Instance *instance) {
	if (!instance->boxes) return "";
	return text_of("<b>sum(L)/c is %s</b>: the higher, the scarcer the boxes. ",
				   number((long double)sum_of_limits(instance) / instance->boxes));
}
