// An XML file as a tree of elements, read by expat. It opens no other file.
#pragma once

#include "base/report.h"

typedef struct XmlElement {
    char *name;              // with its prefix, if it has one
    LIST(char *) attributes; // a name, its value, the next name...
    Text text;               // all that stands directly in it
    LIST(struct XmlElement *) children;
    struct XmlElement *parent;
    int32_t line;
    int32_t column;
} XmlElement;

enum {
    XML_DEEPEST = 100, // so that a tree can be walked by recursion
};

// The root. NULL, with a warning, if it is not well formed or is too deep.
XmlElement *xml_parse(const char *path, const Text *bytes, Report *report);
void xml_free(XmlElement *element);

// NULL if it has none of that name.
const char *xml_attribute(const XmlElement *element, const char *name);
