#include "ui/gfx/picture_file.h"

#include <string.h>

#include "support/reading.h"
#include "support/unit.h"
#include "ui/gfx/image.h"

#define SVG(body) "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 64 64'>" body "</svg>"
#define DISC(more) "<circle cx='32' cy='32' r='20' " more "/>"
#define CYAN DISC("fill='#00ffff'")
#define STOPS "<stop offset='0' stop-color='#ff0000'/><stop offset='1' stop-color='#0000ff'/>"
#define ACROSS "gradientUnits='userSpaceOnUse' x1='12' x2='52' y1='0' y2='0'"

enum {
    SIZE = 96,
    SLACK = 3, // of a colour's 255
};

static SDL_Surface *load(const char *svg, Report *report)
{
    reading_write("a.svg", svg);
    char *path = reading_scratch_path("a.svg");
    SDL_Surface *image = picture_file_load(path, SIZE, report);
    free(path);
    return image;
}

// Against SDL_image's own drawing of something that it gets right.
static void expect_like(const char *svg, const char *plain)
{
    Report report = {0};
    SDL_Surface *drawn = load(svg, &report);
    SDL_Surface *wanted = image_decode(plain, strlen(plain), SIZE);
    assert_int_equal(report.problems.count, 0);
    assert_false(image_is_blank(wanted));
    assert_int_equal(drawn->h * drawn->pitch, wanted->h * wanted->pitch);
    for (int32_t i = 0; i < drawn->h * drawn->pitch; i++) {
        if (abs(((uint8_t *)drawn->pixels)[i] - ((uint8_t *)wanted->pixels)[i]) > SLACK) {
            fail_msg("byte %d is wrong in %s", i, svg);
        }
    }
    SDL_FreeSurface(wanted);
    SDL_FreeSurface(drawn);
}

TEST(what_inkscape_saves_is_drawn_as_it_is_there)
{
    static const char *const pairs[][2] = {
        {SVG("<defs><linearGradient id='a' inkscape:swatch='solid'><stop offset='0' "
             "style='stop-color:#00ffff;stop-opacity:1'/></linearGradient>"
             "<linearGradient id='b' xlink:href='#a' " ACROSS
             "/></defs>" DISC("style='fill:url(#b);stroke-dasharray:none'")),
         SVG(CYAN)},
        {SVG(DISC("fill='url(#b)'") "<defs><linearGradient id='b' href='#a' x2='1'/>"
                                    "<linearGradient id='a'>" STOPS "</linearGradient></defs>"),
         SVG("<linearGradient id='a' " ACROSS ">" STOPS
             "</linearGradient>" DISC("fill='url(#a)'"))},
        {SVG("<linearGradient id='a' " ACROSS ">" STOPS
             "</linearGradient>" DISC("fill='url(#a)' fill-opacity='0.5'")),
         SVG("<linearGradient id='a' " ACROSS ">" STOPS
             "</linearGradient>" DISC("fill='url(#a)' opacity='0.5'"))},
        {SVG("<defs><circle id='c' r='20'/></defs>"
             "<use xlink:href='#c' x='16' y='32' transform='translate(16)' fill='#00ffff'/>"),
         SVG(CYAN)},
        {SVG(CYAN "<g style='display:none'><rect width='9' height='9' style='display:inline'/>"
                  "<text>A</text></g><rect width='9' height='9' visibility='hidden'/>"
                  "<clipPath><rect width='9' height='9'/></clipPath>"),
         SVG(CYAN)},
        {SVG("<g opacity='0.5'>" DISC("fill='#00ffff' opacity='0.5'") "</g>"),
         SVG(DISC("fill='#00ffff' opacity='0.25'"))},
        {SVG(DISC(
             "style='fill:#00ffff;stroke:#ff0000;stroke-width:8;paint-order:markers stroke fill'")),
         SVG(DISC("fill='none' stroke='#ff0000' stroke-width='8'") CYAN)},
        {SVG("<style>/* a */ .b, .c {\n fill: currentColor }\n circle { fill: red }</style>"
             "<g color='#00ffff'>" DISC("class='x c' fill='#000'") "</g>"),
         SVG(CYAN)},
        {SVG("<path d='M12 32a20 20 0 0140 0z'/>"), SVG("<path d='M12 32 a20 20 0 0 1 40 0 z'/>")},
        {"<?xml version='1.0'?><svg:svg width='16mm' height='16mm' viewBox='0 0 64 64'>"
         "<svg:circle cx='32' cy='32' r='20' fill='#00ffff'/></svg:svg>",
         SVG(CYAN)},
    };
    for (int32_t i = 0; i < COUNT_OF(pairs); i++) {
        expect_like(pairs[i][0], pairs[i][1]);
    }
}

TEST(what_cannot_be_drawn_is_named_once_with_its_line)
{
    static const char *const cases[][2] = {
        {SVG("\n<text>A</text><text>B</text>"), "a.svg:2:1: warning: text is not drawn"},
        {SVG("<image href='a.png'/>"), "an image"},
        {SVG(DISC("clip-path='url(#a)'")), "clip path"},
        {SVG("<g mask='url(#a)'>" CYAN "</g>"), "mask"},
        {SVG(DISC("style='filter:url(#a)'")), "filter"},
        {SVG(DISC("style='mix-blend-mode:multiply'")), "blend mode"},
        {SVG(DISC("style='marker-end:url(#a)'")), "markers"},
        {SVG(DISC("style='stroke:#000;stroke-dasharray:1,2'")), "dashed"},
        {SVG("<pattern id='a'/>" DISC("fill='url(#a)'")), "pattern"},
        {SVG("<linearGradient id='a' spreadMethod='reflect'>" STOPS
             "</linearGradient>" DISC("fill='url(#a)'")),
         "repeating gradient"},
        {SVG("<radialGradient id='a' fx='0.2'>" STOPS "</radialGradient>" DISC("fill='url(#a)'")),
         "focus"},
        {SVG("<g opacity='0.5'>" CYAN CYAN "</g>"), "group's opacity"},
        {SVG(DISC("fill='hsl(1,2%,3%)'")), "colour"},
        {SVG("<style>g > circle { fill: red }</style>"), "style sheet"},
        {SVG("<use href='other.svg#a'/>"), "not in the file"},
        {SVG("<g id='a'><use href='#a'/><use href='#a'/></g>"), "too many clones"},
        {SVG("<g>" CYAN), "not well-formed"},
    };
    for (int32_t i = 0; i < COUNT_OF(cases); i++) {
        Report report = {0};
        SDL_Surface *image = load(cases[i][0], &report);
        assert_non_null(image);
        reading_expect_problem(&report, cases[i][1]);
        assert_int_equal(report.problems.count, 1);
        assert_int_equal(report.errors, 0);
        SDL_FreeSurface(image);
        report_free(&report);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(what_inkscape_saves_is_drawn_as_it_is_there),
        cmocka_unit_test(what_cannot_be_drawn_is_named_once_with_its_line),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
