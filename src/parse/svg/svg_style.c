// The style of an element: what it inherits, its attributes, the style sheets, and last its own
// `style`.
#include <math.h>
#include <string.h>

#include "parse/svg/svg_writer.h"

enum {
    MOST_RULES = 256
};

const char *const svg_property_names[SVG_PROPERTY_COUNT] = {
    [SVG_FILL] = "fill",
    [SVG_FILL_OPACITY] = "fill-opacity",
    [SVG_STROKE] = "stroke",
    [SVG_STROKE_OPACITY] = "stroke-opacity",
    [SVG_FILL_RULE] = "fill-rule",
    [SVG_STROKE_WIDTH] = "stroke-width",
    [SVG_STROKE_LINECAP] = "stroke-linecap",
    [SVG_STROKE_LINEJOIN] = "stroke-linejoin",
    [SVG_STROKE_MITERLIMIT] = "stroke-miterlimit",
    [SVG_STROKE_DASHARRAY] = "stroke-dasharray",
    [SVG_PAINT_ORDER] = "paint-order",
    [SVG_CURRENT_COLOR] = "color",
    [SVG_VISIBILITY] = "visibility",
    [SVG_MARKER_ALL] = "marker",
    [SVG_MARKER_START] = "marker-start",
    [SVG_MARKER_MID] = "marker-mid",
    [SVG_MARKER_END] = "marker-end",
    [SVG_DISPLAY] = "display",
    [SVG_OPACITY] = "opacity",
    [SVG_CLIP_PATH] = "clip-path",
    [SVG_MASK_IMAGE] = "mask",
    [SVG_FILTER_EFFECT] = "filter",
    [SVG_MIX_BLEND_MODE] = "mix-blend-mode",
    [SVG_VECTOR_EFFECT] = "vector-effect",
    [SVG_STOP_COLOR] = "stop-color",
    [SVG_STOP_OPACITY] = "stop-opacity",
};

// Without the spaces, line ends and comments before it, or the first two after it.
static Span trim(Span text)
{
    const char *start = text.start;
    const char *end = span_end(text);
    while (start < end && (strchr(" \t\r\n", *start) || strncmp(start, "/*", 2) == 0)) {
        const char *close = *start == '/' ? strstr(start + 2, "*/") : NULL;
        start = *start != '/' ? start + 1 : (close && close + 2 < end ? close + 2 : end);
    }
    while (end > start && strchr(" \t\r\n", end[-1])) {
        end--;
    }
    return span_between(start, end);
}

// Takes what stands before the next of those bytes, and that byte too.
static Span take_until(Span *rest, const char *bytes)
{
    const char *stop = span_find(*rest, bytes);
    Span taken = span_between(rest->start, stop);
    *rest = span_between(stop + (stop < span_end(*rest)), span_end(*rest));
    return trim(taken);
}

// One name, class or id.
static bool is_simple(Span selector)
{
    return selector.length > 0 && !strchr("@[:*", selector.start[0]) &&
           span_find(span_between(selector.start + 1, span_end(selector)), " \t\n.#[:>+~") ==
               span_end(selector);
}

void svg_style_add_sheet(SvgWriter *writer, const XmlElement *sheet)
{
    for (Span rest = trim(span_of(text_string(&sheet->text))); rest.length > 0; rest = trim(rest)) {
        Span selectors = take_until(&rest, "{");
        Span declarations = take_until(&rest, "}");
        while (selectors.length > 0) {
            Span selector = take_until(&selectors, ",");
            if (is_simple(selector) && writer->rules.count < MOST_RULES) {
                LIST_PUSH(&writer->rules, (SvgRule){selector, declarations});
            } else {
                svg_writer_warn(writer, sheet, SVG_SELECTOR);
            }
        }
    }
}

static void set(SvgStyle *style, Span name, Span value)
{
    for (SvgProperty property = 0; property < SVG_PROPERTY_COUNT; property++) {
        if (span_is(name, svg_property_names[property]) && !span_is(value, "inherit")) {
            style->of[property] = value;
        }
    }
}

static void declare(SvgWriter *writer, SvgStyle *style, Span declarations)
{
    writer->work += declarations.length;
    while (declarations.length > 0) {
        Span declaration = take_until(&declarations, ";");
        Span name = take_until(&declaration, ":");
        set(style, name, take_until(&declaration, "!"));
    }
}

static bool has_word(Span words, Span wanted)
{
    while (words.length > 0) {
        Span word = take_until(&words, " ");
        if (word.length == wanted.length &&
            memcmp(word.start, wanted.start, (size_t)word.length) == 0) {
            return true;
        }
    }
    return false;
}

// The rules whose selector is `sign` and one of the words. An element's name has no sign.
static void apply_rules(SvgWriter *writer, SvgStyle *style, const char *sign, Span words)
{
    for (int32_t i = 0; words.length > 0 && i < writer->rules.count; i++) {
        const SvgRule *rule = &writer->rules.items[i];
        writer->work += words.length;
        if (strncmp(rule->selector.start, sign, strlen(sign)) == 0 &&
            has_word(words,
                     span_between(rule->selector.start + strlen(sign), span_end(rule->selector)))) {
            declare(writer, style, rule->declarations);
        }
    }
}

SvgStyle svg_style_of(SvgWriter *writer, const XmlElement *element, const SvgStyle *parent)
{
    SvgStyle style;
    for (SvgProperty property = 0; property < SVG_PROPERTY_COUNT; property++) {
        style.of[property] =
            parent && property < SVG_FIRST_OWN ? parent->of[property] : span_of("");
    }
    writer->work += SVG_PROPERTY_COUNT;
    for (int32_t i = 0; i < element->attributes.count; i += 2) {
        Span value = trim(span_of(element->attributes.items[i + 1]));
        writer->work += value.length + SVG_PROPERTY_COUNT;
        set(&style, span_of(element->attributes.items[i]), value);
    }
    apply_rules(writer, &style, "", span_of(element->name));
    apply_rules(writer, &style, ".", svg_attribute(element, "class"));
    apply_rules(writer, &style, "#", svg_attribute(element, "id"));
    declare(writer, &style, svg_attribute(element, "style"));
    double own = fmin(fmax(svg_share(style.of[SVG_OPACITY], 1), 0), 1);
    style.opacity = own * (parent ? parent->opacity : 1);
    return style;
}
