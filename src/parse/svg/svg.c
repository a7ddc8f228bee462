#include "parse/svg/svg.h"

#include <ctype.h>
#include <string.h>

#include "parse/svg/svg_writer.h"

enum {
    MOST_WORK = 4 << 20,
    MOST_OUTPUT = 4 << 20,
    ARC_NUMBERS = 7,
    FIRST_ARC_FLAG = 3, // of two
};

static const char *const shape_names[] = {"path", "rect",     "circle", "ellipse",
                                          "line", "polyline", "polygon"};

static bool is_set(Span value)
{
    return value.length > 0 && !span_is(value, "none") && !span_is(value, "normal");
}

static void copy_attributes(SvgWriter *writer, const XmlElement *element, const char *const *names,
                            int32_t count)
{
    for (int32_t i = 0; i < count; i++) {
        svg_writer_attribute(writer, names[i], svg_attribute(element, names[i]));
    }
}

static const char *skip_number(const char *at)
{
    static const char digits[] = "0123456789";
    at += *at == '-' || *at == '+';
    at += strspn(at, digits);
    if (*at == '.') {
        at += 1 + strspn(at + 1, digits);
    }
    if (*at == 'e' || *at == 'E') {
        at += 1 + (at[1] == '-' || at[1] == '+');
        at += strspn(at, digits);
    }
    return at;
}

// An optimiser runs an arc's two flags into the number after them, which SDL_image reads as one.
static void write_path_data(Text *out, const char *at)
{
    text_add(out, " d=\"");
    bool in_arc = false;
    for (int32_t numbers = 0; *at;) {
        const char *end = at + 1;
        if (isalpha((unsigned char)*at)) {
            in_arc = tolower((unsigned char)*at) == 'a';
            numbers = 0;
        } else if (isdigit((unsigned char)*at) || strchr("+-.", *at)) {
            int32_t place = numbers++ % ARC_NUMBERS;
            bool is_flag = in_arc && (place == FIRST_ARC_FLAG || place == FIRST_ARC_FLAG + 1);
            end = is_flag ? end : skip_number(at);
        } else {
            at++;
            continue;
        }
        text_add_bytes(out, at, (size_t)(end - at));
        text_add(out, " ");
        at = end;
    }
    text_add(out, "\"");
}

static void write_layer(SvgWriter *writer, const XmlElement *shape, const char *name,
                        const SvgStyle *style)
{
    static const char *const geometry[] = {"x",  "y", "width", "height", "rx", "ry", "cx",
                                           "cy", "r", "x1",    "y1",     "x2", "y2", "points"};
    Text paints = {0};
    svg_paint_write(writer, shape, style, SVG_FILL, &paints);
    if (is_set(style->of[SVG_STROKE])) {
        svg_paint_write(writer, shape, style, SVG_STROKE, &paints);
    }
    text_format(writer->out, "<%s%s", name, text_string(&paints));
    text_free(&paints);
    for (SvgProperty property = SVG_FILL_RULE; property <= SVG_STROKE_MITERLIMIT; property++) {
        svg_writer_attribute(writer, svg_property_names[property], style->of[property]);
    }
    copy_attributes(writer, shape, geometry, COUNT_OF(geometry));
    if (xml_attribute(shape, "d")) {
        write_path_data(writer->out, xml_attribute(shape, "d"));
    }
    text_add(writer->out, "/>");
}

static bool is_stroked_first(const SvgStyle *style)
{
    Span order = style->of[SVG_PAINT_ORDER];
    Span first = span_take_word(&order);
    return span_is(span_is(first, "markers") ? span_take_word(&order) : first, "stroke");
}

static void write_shape(SvgWriter *writer, const XmlElement *shape, const char *name,
                        SvgStyle style)
{
    Span visibility = style.of[SVG_VISIBILITY];
    if (span_is(visibility, "hidden") || span_is(visibility, "collapse")) {
        return;
    }
    for (SvgProperty marker = SVG_MARKER_ALL; marker <= SVG_MARKER_END; marker++) {
        if (is_set(style.of[marker])) {
            svg_writer_warn(writer, shape, SVG_MARKER);
        }
    }
    bool is_stroked = is_set(style.of[SVG_STROKE]);
    if (is_stroked && is_set(style.of[SVG_STROKE_DASHARRAY])) {
        svg_writer_warn(writer, shape, SVG_DASHES);
    }
    if (is_stroked && is_set(style.of[SVG_VECTOR_EFFECT])) {
        svg_writer_warn(writer, shape, SVG_FIXED_STROKE);
    }
    if (is_stroked && is_stroked_first(&style)) {
        SvgStyle stroke = style;
        stroke.of[SVG_FILL] = style.of[SVG_STROKE] = span_of("none");
        write_layer(writer, shape, name, &stroke);
    }
    write_layer(writer, shape, name, &style);
    writer->shapes++;
}

static void warn_of_effects(SvgWriter *writer, const XmlElement *element, const SvgStyle *style)
{
    static const struct {
        SvgProperty property;
        SvgFeature feature;
    } effects[] = {{SVG_CLIP_PATH, SVG_CLIP},
                   {SVG_MASK_IMAGE, SVG_MASK},
                   {SVG_FILTER_EFFECT, SVG_FILTER},
                   {SVG_MIX_BLEND_MODE, SVG_BLEND}};
    for (int32_t i = 0; i < COUNT_OF(effects); i++) {
        if (is_set(style->of[effects[i].property])) {
            svg_writer_warn(writer, element, effects[i].feature);
        }
    }
}

static void write_element(SvgWriter *writer, const XmlElement *element, const SvgStyle *parent,
                          int32_t depth);

static void write_clone(SvgWriter *writer, const XmlElement *use, const SvgStyle *style,
                        int32_t depth)
{
    const XmlElement *original = svg_writer_follow(writer, use);
    if (!original) {
        svg_writer_warn(writer, use, SVG_BROKEN_LINK);
        return;
    }
    text_format(writer->out, "<g transform=\"translate(%g %g)\">",
                svg_share(svg_attribute(use, "x"), 0), svg_share(svg_attribute(use, "y"), 0));
    write_element(writer, original, style, depth + 2);
    text_add(writer->out, "</g>");
}

static void write_children(SvgWriter *writer, const XmlElement *group, const SvgStyle *style,
                           int32_t depth)
{
    if (group->parent && (xml_attribute(group, "viewBox") || svg_is(group, "svg"))) {
        svg_writer_warn(writer, group, SVG_VIEWPORT);
    }
    writer->work += group->children.count;
    for (int32_t i = 0; i < group->children.count; i++) {
        // A symbol shows only through its clones.
        if (!svg_is(group->children.items[i], "symbol")) {
            write_element(writer, group->children.items[i], style, depth + 1);
        }
    }
}

// The one of those names that it has, or NULL.
static const char *name_among(const XmlElement *element, const char *const *names, int32_t count)
{
    for (int32_t i = 0; i < count; i++) {
        if (svg_is(element, names[i])) {
            return names[i];
        }
    }
    return NULL;
}

static void write_element(SvgWriter *writer, const XmlElement *element, const SvgStyle *parent,
                          int32_t depth)
{
    static const char *const groups[] = {"svg", "g", "a", "switch", "symbol"};
    static const char *const texts[] = {"text", "flowRoot", "foreignObject"};
    if (depth > XML_DEEPEST || writer->work > MOST_WORK || writer->out->length > MOST_OUTPUT) {
        svg_writer_warn(writer, element, SVG_TOO_MUCH);
        return;
    }
    SvgStyle style = svg_style_of(writer, element, parent);
    if (span_is(style.of[SVG_DISPLAY], "none") || style.opacity <= 0) {
        return;
    }
    int32_t before = writer->shapes;
    text_add(writer->out, "<g");
    svg_writer_attribute(writer, "transform", svg_attribute(element, "transform"));
    text_add(writer->out, ">");
    const char *shape = name_among(element, shape_names, COUNT_OF(shape_names));
    if (shape) {
        write_shape(writer, element, shape, style);
    } else if (name_among(element, groups, COUNT_OF(groups))) {
        write_children(writer, element, &style, depth);
    } else if (svg_is(element, "use")) {
        write_clone(writer, element, &style, depth);
    } else if (name_among(element, texts, COUNT_OF(texts))) {
        svg_writer_warn(writer, element, SVG_TEXT);
    } else if (svg_is(element, "image")) {
        svg_writer_warn(writer, element, SVG_BITMAP);
    }
    text_add(writer->out, "</g>");
    if (writer->shapes > before) {
        warn_of_effects(writer, element, &style);
    }
    if (writer->shapes > before + 1 && svg_share(style.of[SVG_OPACITY], 1) < 1) {
        svg_writer_warn(writer, element, SVG_GROUP_OPACITY);
    }
}

bool svg_simplify(const char *path, const Text *bytes, Text *simple, Report *report)
{
    static const char *const page[] = {"width", "height", "viewBox", "preserveAspectRatio"};
    XmlElement *root = xml_parse(path, bytes, report);
    if (!root) {
        return false;
    }
    SvgWriter writer = {.path = path, .report = report, .out = simple};
    svg_writer_index(&writer, root);
    text_add(simple, "<svg");
    copy_attributes(&writer, root, page, COUNT_OF(page));
    text_add(simple, ">");
    write_element(&writer, root, NULL, 0);
    text_add(simple, "</svg>");
    free(writer.rules.items);
    free(writer.targets.items);
    xml_free(root);
    return true;
}
