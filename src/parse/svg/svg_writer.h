// What the files of parse/svg share while they rewrite one picture.
#pragma once

#include "parse/lines.h"
#include "parse/xml.h"

// What SDL_image cannot draw.
typedef enum {
    SVG_TEXT,
    SVG_BITMAP,
    SVG_CLIP,
    SVG_MASK,
    SVG_FILTER,
    SVG_BLEND,
    SVG_MARKER,
    SVG_DASHES,
    SVG_FIXED_STROKE,
    SVG_PATTERN,
    SVG_SPREAD,
    SVG_FOCUS,
    SVG_BOX_GRADIENT,
    SVG_GROUP_OPACITY,
    SVG_COLOR,
    SVG_SELECTOR,
    SVG_VIEWPORT,
    SVG_BROKEN_LINK,
    SVG_TOO_MUCH,
    SVG_FEATURE_COUNT,
} SvgFeature;

// The properties that matter. Those before SVG_FIRST_OWN pass down to children.
typedef enum {
    SVG_FILL,
    SVG_FILL_OPACITY,
    SVG_STROKE,
    SVG_STROKE_OPACITY,
    SVG_FILL_RULE,
    SVG_STROKE_WIDTH,
    SVG_STROKE_LINECAP,
    SVG_STROKE_LINEJOIN,
    SVG_STROKE_MITERLIMIT,
    SVG_STROKE_DASHARRAY,
    SVG_PAINT_ORDER,
    SVG_CURRENT_COLOR,
    SVG_VISIBILITY,
    SVG_MARKER_ALL,
    SVG_MARKER_START,
    SVG_MARKER_MID,
    SVG_MARKER_END,
    SVG_DISPLAY,
    SVG_OPACITY,
    SVG_CLIP_PATH,
    SVG_MASK_IMAGE,
    SVG_FILTER_EFFECT,
    SVG_MIX_BLEND_MODE,
    SVG_VECTOR_EFFECT,
    SVG_STOP_COLOR,
    SVG_STOP_OPACITY,
    SVG_PROPERTY_COUNT,
    SVG_FIRST_OWN = SVG_DISPLAY,
} SvgProperty;

extern const char *const svg_property_names[SVG_PROPERTY_COUNT];

// A value is empty where nothing sets it.
typedef struct {
    Span of[SVG_PROPERTY_COUNT];
    double opacity; // its own, times that of each group that it is in
} SvgStyle;

typedef struct {
    Span selector;
    Span declarations;
} SvgRule;

typedef struct {
    const char *id;
    const XmlElement *element;
} SvgTarget;

typedef struct {
    const char *path;
    Report *report;
    Text *out;
    LIST(SvgRule) rules;
    LIST(SvgTarget) targets; // sorted by id
    bool warned[SVG_FEATURE_COUNT];
    int32_t shapes;    // written so far
    int32_t gradients; // likewise
    int64_t work;      // bytes of style looked at, which clones of clones would multiply
} SvgWriter;

// svg_writer.c
// Gathers the ids and the style sheets.
void svg_writer_index(SvgWriter *writer, const XmlElement *root);
void svg_writer_warn(SvgWriter *writer, const XmlElement *element, SvgFeature feature);
// The element that "#id" or "url(#id)" names, or NULL.
const XmlElement *svg_writer_find(const SvgWriter *writer, Span link);
// The same for an element's href.
const XmlElement *svg_writer_follow(const SvgWriter *writer, const XmlElement *element);
// Nothing is written for an empty value.
void svg_writer_attribute(SvgWriter *writer, const char *name, Span value);
// Empty if there is no such attribute.
Span svg_attribute(const XmlElement *element, const char *name);
bool svg_is(const XmlElement *element, const char *name);
// A number or a percentage.
double svg_share(Span value, double otherwise);

// svg_style.c
void svg_style_add_sheet(SvgWriter *writer, const XmlElement *sheet);
SvgStyle svg_style_of(SvgWriter *writer, const XmlElement *element, const SvgStyle *parent);

// svg_paint.c
// Writes any gradient that SVG_FILL or SVG_STROKE needs, and adds the attributes that a shape then
// takes.
void svg_paint_write(SvgWriter *writer, const XmlElement *shape, const SvgStyle *style,
                     SvgProperty property, Text *attributes);
