#include "parse/svg/svg_writer.h"

#include <math.h>
#include <string.h>

enum {
    LONGEST_ID = 256
};

// The advice is in the words of Inkscape's menus.
static const char *const warnings[SVG_FEATURE_COUNT] = {
    [SVG_TEXT] = TRANSLATABLE("text is not drawn; turn it into paths with Object to Path"),
    [SVG_BITMAP] = TRANSLATABLE("an image inside an SVG is not drawn; export a PNG"),
    [SVG_CLIP] = TRANSLATABLE("a clip path is ignored; cut the shapes with Intersection"),
    [SVG_MASK] = TRANSLATABLE("a mask is ignored; export a PNG"),
    [SVG_FILTER] = TRANSLATABLE("a filter or blur is ignored; export a PNG"),
    [SVG_BLEND] = TRANSLATABLE("a blend mode is ignored; export a PNG"),
    [SVG_MARKER] = TRANSLATABLE("markers are not drawn; use Stroke to Path"),
    [SVG_DASHES] = TRANSLATABLE("a dashed stroke is drawn solid; use Stroke to Path"),
    [SVG_FIXED_STROKE] = TRANSLATABLE("a hairline or fixed stroke is scaled; give it a width"),
    [SVG_PATTERN] = TRANSLATABLE("a pattern, hatch or mesh gradient is not drawn; export a PNG"),
    [SVG_SPREAD] = TRANSLATABLE("a repeating gradient is drawn only once; add more stops"),
    [SVG_FOCUS] = TRANSLATABLE("a radial gradient's focus is drawn at its centre; export a PNG"),
    [SVG_BOX_GRADIENT] = TRANSLATABLE("a transformed gradient must be in userSpaceOnUse units"),
    [SVG_GROUP_OPACITY] = TRANSLATABLE("a group's opacity is given to each shape; export a PNG"),
    [SVG_COLOR] = TRANSLATABLE("this colour is not known; write it as #rrggbb"),
    [SVG_SELECTOR] = TRANSLATABLE("some style sheet rules are ignored; use style attributes"),
    [SVG_VIEWPORT] = TRANSLATABLE("an inner svg or symbol is not fitted to its box; use a group"),
    [SVG_BROKEN_LINK] = TRANSLATABLE("this links to something that is not in the file"),
    [SVG_TOO_MUCH] = TRANSLATABLE("there are too many clones to draw them all; export a PNG"),
};

void svg_writer_warn(SvgWriter *writer, const XmlElement *element, SvgFeature feature)
{
    if (!writer->warned[feature]) {
        writer->warned[feature] = true;
        Place place = {.file = writer->path, .line = element->line, .column = element->column};
// Each is a literal with no placeholder, which the compiler cannot see through the table.
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wformat-nonliteral"
        report_warning(writer->report, place, warnings[feature], NULL);
#pragma GCC diagnostic pop
    }
}

Span svg_attribute(const XmlElement *element, const char *name)
{
    const char *value = xml_attribute(element, name);
    return span_trim(span_of(value ? value : ""));
}

bool svg_is(const XmlElement *element, const char *name)
{
    size_t prefix = strncmp(element->name, "svg:", strlen("svg:")) == 0 ? strlen("svg:") : 0;
    return strcmp(element->name + prefix, name) == 0;
}

double svg_share(Span value, double otherwise)
{
    char text[ID_SIZE];
    span_copy(value, text, sizeof text);
    char *end = NULL;
    double number = strtod(text, &end);
    if (end == text || !isfinite(number)) {
        return otherwise;
    }
    return *end == '%' ? number / 100 : number;
}

static void gather(SvgWriter *writer, const XmlElement *element)
{
    const char *id = xml_attribute(element, "id");
    if (id) {
        LIST_PUSH(&writer->targets, (SvgTarget){id, element});
    }
    if (svg_is(element, "style")) {
        svg_style_add_sheet(writer, element);
    }
    for (int32_t i = 0; i < element->children.count; i++) {
        gather(writer, element->children.items[i]);
    }
}

static int compare_targets(const void *a, const void *b)
{
    return strcmp(((const SvgTarget *)a)->id, ((const SvgTarget *)b)->id);
}

void svg_writer_index(SvgWriter *writer, const XmlElement *root)
{
    gather(writer, root);
    if (writer->targets.count > 0) {
        qsort(writer->targets.items, (size_t)writer->targets.count, sizeof(SvgTarget),
              compare_targets);
    }
}

const XmlElement *svg_writer_find(const SvgWriter *writer, Span link)
{
    const char *mark = span_find(link, "#");
    if (mark == span_end(link) || writer->targets.count == 0) {
        return NULL;
    }
    Span rest = span_between(mark + 1, span_end(link));
    char id[LONGEST_ID];
    span_copy(span_between(rest.start, span_find(rest, ")'\" ")), id, sizeof id);
    const SvgTarget *target =
        bsearch(&(SvgTarget){.id = id}, writer->targets.items, (size_t)writer->targets.count,
                sizeof(SvgTarget), compare_targets);
    return target ? target->element : NULL;
}

const XmlElement *svg_writer_follow(const SvgWriter *writer, const XmlElement *element)
{
    Span link = svg_attribute(element, "href");
    return svg_writer_find(writer, link.length > 0 ? link : svg_attribute(element, "xlink:href"));
}

void svg_writer_attribute(SvgWriter *writer, const char *name, Span value)
{
    // No value that is passed on has a use for these, and they would end the tag.
    value = span_between(value.start, span_find(value, "\"<>"));
    if (value.length > 0) {
        text_format(writer->out, " %s=\"%.*s\"", name, value.length, value.start);
    }
}
