#include "parse/xml.h"

#include <expat.h>
#include <string.h>

typedef struct {
    XML_Parser parser;
    XmlElement *root;
    XmlElement *open;
    int32_t depth;
} TreeBuilder;

static void on_start(void *context, const char *name, const char **attributes)
{
    TreeBuilder *builder = context;
    XmlElement *element = mem_alloc(1, sizeof *element);
    element->name = text_duplicate(name);
    element->parent = builder->open;
    element->line = (int32_t)XML_GetCurrentLineNumber(builder->parser);
    element->column = (int32_t)XML_GetCurrentColumnNumber(builder->parser) + 1;
    for (; *attributes; attributes++) {
        LIST_PUSH(&element->attributes, text_duplicate(*attributes));
    }
    if (builder->open) {
        // NOLINTNEXTLINE(bugprone-sizeof-expression): the items are indeed pointers
        LIST_PUSH(&builder->open->children, element);
    } else {
        builder->root = element;
    }
    builder->open = element;
    if (++builder->depth > XML_DEEPEST) {
        XML_StopParser(builder->parser, XML_FALSE);
    }
}

static void on_end(void *context, const char *name)
{
    (void)name;
    TreeBuilder *builder = context;
    builder->open = builder->open->parent;
    builder->depth--;
}

static void on_text(void *context, const char *bytes, int size)
{
    TreeBuilder *builder = context;
    text_add_bytes(&builder->open->text, bytes, (size_t)size);
}

XmlElement *xml_parse(const char *path, const Text *bytes, Report *report)
{
    TreeBuilder builder = {.parser = XML_ParserCreate(NULL)};
    XML_SetUserData(builder.parser, &builder);
    XML_SetElementHandler(builder.parser, on_start, on_end);
    XML_SetCharacterDataHandler(builder.parser, on_text);
    if (XML_Parse(builder.parser, text_string(bytes), bytes->length, XML_TRUE) != XML_STATUS_OK) {
        Place place = {.file = path,
                       .line = (int32_t)XML_GetCurrentLineNumber(builder.parser),
                       .column = (int32_t)XML_GetCurrentColumnNumber(builder.parser) + 1};
        enum XML_Error error = XML_GetErrorCode(builder.parser);
        if (error == XML_ERROR_ABORTED) {
            report_warning(report, place, "elements are nested more than %d deep; ungroup some",
                           XML_DEEPEST);
        } else {
            report_warning(report, place, "this is not well-formed XML: %s",
                           XML_ErrorString(error));
        }
        xml_free(builder.root);
        builder.root = NULL;
    }
    XML_ParserFree(builder.parser);
    return builder.root;
}

void xml_free(XmlElement *element)
{
    if (!element) {
        return;
    }
    for (int32_t i = 0; i < element->children.count; i++) {
        xml_free(element->children.items[i]);
    }
    for (int32_t i = 0; i < element->attributes.count; i++) {
        free(element->attributes.items[i]);
    }
    free(element->children.items);
    free(element->attributes.items);
    text_free(&element->text);
    free(element->name);
    free(element);
}

const char *xml_attribute(const XmlElement *element, const char *name)
{
    for (int32_t i = 0; i < element->attributes.count; i += 2) {
        if (strcmp(element->attributes.items[i], name) == 0) {
            return element->attributes.items[i + 1];
        }
    }
    return NULL;
}
