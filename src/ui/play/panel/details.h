// The words and figures for each subject of the details card.
#pragma once

#include "ui/play/model/subject.h"
#include "ui/play/widgets/sheet.h"

typedef struct {
    const Hand *hand;
    Subject subject; // which must exist
    int32_t skipped_waves;
} Attention;

void details_write(Sheet *sheet, const Attention *attention);
