// Colours and gradients. SDL_image wants a gradient whole, before its use and with two stops or
// more, and ignores the opacity of a fill that has one; so each use gets a copy of its own.
#include <string.h>

#include "parse/svg/svg_writer.h"

enum {
    LONGEST_CHAIN = 16, // of gradients that borrow from each other
    MOST_STOPS = 256,
};

static bool starts_with(Span text, const char *start)
{
    size_t size = strlen(start);
    return (size_t)text.length >= size && strncmp(text.start, start, size) == 0;
}

static bool is_known_color(Span color)
{
    static const char *const names[] = {"black", "white", "gray", "grey",   "red",    "green",
                                        "blue",  "cyan",  "none", "yellow", "magenta"};
    for (int32_t i = 0; i < COUNT_OF(names); i++) {
        if (span_is(color, names[i])) {
            return true;
        }
    }
    bool has_length = color.length == sizeof "#rgb" - 1 || color.length == sizeof "#rrggbb" - 1;
    return (starts_with(color, "#") && has_length) || starts_with(color, "rgb(");
}

static Span color_of(SvgWriter *writer, const XmlElement *element, const SvgStyle *style,
                     Span color)
{
    color = span_is(color, "currentColor") ? style->of[SVG_CURRENT_COLOR] : color;
    if (color.length == 0 || span_is(color, "transparent")) {
        return span_of(color.length == 0 ? "#000000" : "none");
    }
    if (!is_known_color(color)) {
        svg_writer_warn(writer, element, SVG_COLOR);
    }
    return span_between(color.start, span_find(color, "\"<>"));
}

// A gradient takes what it does not say from the one that it links to.
static Span borrow(const SvgWriter *writer, const XmlElement *gradient, const char *name)
{
    for (int32_t i = 0; gradient && i < LONGEST_CHAIN; i++) {
        if (xml_attribute(gradient, name)) {
            return svg_attribute(gradient, name);
        }
        gradient = svg_writer_follow(writer, gradient);
    }
    return span_of("");
}

// Returns how many there are.
static int32_t find_stops(SvgWriter *writer, const XmlElement *gradient,
                          const XmlElement *stops[MOST_STOPS])
{
    int32_t count = 0;
    for (int32_t links = 0; gradient && count == 0 && links < LONGEST_CHAIN; links++) {
        writer->work += gradient->children.count;
        for (int32_t i = 0; i < gradient->children.count && count < MOST_STOPS; i++) {
            if (svg_is(gradient->children.items[i], "stop")) {
                stops[count++] = gradient->children.items[i];
            }
        }
        gradient = svg_writer_follow(writer, gradient);
    }
    return count;
}

static void write_stop(SvgWriter *writer, const XmlElement *stop, double offset, double opacity)
{
    SvgStyle style = svg_style_of(writer, stop, NULL);
    Span color = color_of(writer, stop, &style, style.of[SVG_STOP_COLOR]);
    opacity *= span_is(color, "none") ? 0 : svg_share(style.of[SVG_STOP_OPACITY], 1);
    text_format(writer->out, "<stop offset=\"%g\" stop-opacity=\"%g\"", offset, opacity);
    svg_writer_attribute(writer, "stop-color", color);
    text_add(writer->out, "/>");
}

static bool differ(const SvgWriter *writer, const XmlElement *gradient, const char *focus,
                   const char *centre)
{
    // Inkscape rounds the two differently.
    double slack = svg_share(borrow(writer, gradient, "r"), 0.5) / 50;
    double middle = svg_share(borrow(writer, gradient, centre), 0.5);
    double gap = svg_share(borrow(writer, gradient, focus), middle) - middle;
    return gap > slack || -gap > slack;
}

static void write_geometry(SvgWriter *writer, const XmlElement *gradient)
{
    static const char *const lengths[][2] = {{"x1", "0%"}, {"y1", "0%"},  {"x2", "100%"},
                                             {"y2", "0%"}, {"cx", "50%"}, {"cy", "50%"},
                                             {"r", "50%"}};
    bool in_box = !span_is(borrow(writer, gradient, "gradientUnits"), "userSpaceOnUse");
    text_format(writer->out, " gradientUnits=\"%s\"",
                in_box ? "objectBoundingBox" : "userSpaceOnUse");
    for (int32_t i = 0; i < COUNT_OF(lengths); i++) {
        const char *name = lengths[i][0];
        if ((name[0] == 'x' || name[0] == 'y') != svg_is(gradient, "linearGradient")) {
            continue;
        }
        Span length = borrow(writer, gradient, name);
        length = length.length > 0 ? length : span_of(lengths[i][1]);
        if (in_box) {
            text_format(writer->out, " %s=\"%g%%\"", name, 100 * svg_share(length, 0));
        } else {
            svg_writer_attribute(writer, name, length);
        }
    }
    Span transform = borrow(writer, gradient, "gradientTransform");
    svg_writer_attribute(writer, "gradientTransform", transform);
    if (in_box && transform.length > 0) {
        svg_writer_warn(writer, gradient, SVG_BOX_GRADIENT);
    }
    if (differ(writer, gradient, "fx", "cx") || differ(writer, gradient, "fy", "cy")) {
        svg_writer_warn(writer, gradient, SVG_FOCUS);
    }
    Span spread = borrow(writer, gradient, "spreadMethod");
    if (spread.length > 0 && !span_is(spread, "pad")) {
        svg_writer_warn(writer, gradient, SVG_SPREAD);
    }
}

static void write_gradient(SvgWriter *writer, const XmlElement *gradient,
                           const XmlElement *const *stops, int32_t count, double opacity)
{
    const char *kind = svg_is(gradient, "linearGradient") ? "linearGradient" : "radialGradient";
    text_format(writer->out, "<%s id=\"g%d\"", kind, ++writer->gradients);
    write_geometry(writer, gradient);
    text_add(writer->out, ">");
    double offset = 0;
    for (int32_t i = 0; i < count; i++) {
        double own = svg_share(svg_attribute(stops[i], "offset"), 0);
        offset = own > 1 ? 1 : (own > offset ? own : offset);
        write_stop(writer, stops[i], offset, opacity);
    }
    text_format(writer->out, "</%s>", kind);
}

void svg_paint_write(SvgWriter *writer, const XmlElement *shape, const SvgStyle *style,
                     SvgProperty property, Text *attributes)
{
    const char *name = svg_property_names[property];
    Span paint = style->of[property];
    SvgProperty fading = property == SVG_FILL ? SVG_FILL_OPACITY : SVG_STROKE_OPACITY;
    double opacity = style->opacity * svg_share(style->of[fading], 1);
    const XmlElement *server = starts_with(paint, "url(") ? svg_writer_find(writer, paint) : NULL;
    const XmlElement *stops[MOST_STOPS];
    int32_t count = 0;
    Span color = span_of("none");
    if (!starts_with(paint, "url(")) {
        color = color_of(writer, shape, style, paint);
    } else if (server && (svg_is(server, "linearGradient") || svg_is(server, "radialGradient"))) {
        count = find_stops(writer, server, stops);
    } else {
        svg_writer_warn(writer, shape, server ? SVG_PATTERN : SVG_BROKEN_LINK);
    }
    if (count > 1) {
        write_gradient(writer, server, stops, count, opacity);
        text_format(attributes, " %s=\"url(#g%d)\"", name, writer->gradients);
        return;
    }
    if (count == 1) { // a swatch
        SvgStyle stop = svg_style_of(writer, stops[0], NULL);
        color = color_of(writer, stops[0], &stop, stop.of[SVG_STOP_COLOR]);
        opacity *= svg_share(stop.of[SVG_STOP_OPACITY], 1);
    }
    text_format(attributes, " %s=\"%.*s\" %s-opacity=\"%g\"", name, color.length, color.start, name,
                opacity);
}
