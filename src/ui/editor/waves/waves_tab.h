// The editor's tab for the wave table, with its chart and its side panel.
#pragma once

#include "ui/editor/common/editor_state.h"

void waves_tab_frame(Editor *editor, Rect area);
void wave_panel_frame(Editor *editor, Rect area);
void wave_chart_frame(Editor *editor, Rect area);

// A value that is refused is shown as a toast instead.
void waves_tab_set_cell(Editor *editor, int32_t row, WaveColumn column, const char *value);
bool waves_tab_is_wrong(const Editor *editor, int32_t row, WaveColumn column);
// Scrolls the table to a row, and chooses its wave.
void waves_tab_show_row(Editor *editor, int32_t row);
// The same, for the wave's first row.
void waves_tab_show_wave(Editor *editor, int32_t wave);

void wave_pickers_offer_enemy(Editor *editor, int32_t row, const char *name, Rect rect);
void wave_pickers_offer_modifier(Editor *editor, int32_t row, WaveColumn column, const char *name,
                                 Rect rect);
// A row's button for its last wave and its growth.
void repeat_sheet_offer(Editor *editor, int32_t row, const char *name, Rect rect);
