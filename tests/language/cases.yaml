# The conformance cases of docs/conditions.md. Every engine runs each one (test_engines.py).
#
# A case is [formula, data set, value], and then perhaps {in: <sequence>, item: <number>} or
# {facts: ...}. In a data set, a list of mappings is a sequence, and null is an empty attribute.
# {by_place: true} marks a value that comes from where the formula stands. The search for
# differences compares formulas in any place, so it skips those.
version: 1

data:
  - &first_empty {IconImageSequence: [{Rows: null}, {Rows: 1}]}
  - &second_two {IconImageSequence: [{Rows: null}, {Rows: 2}]}
  - &one_two {IconImageSequence: [{Rows: 1}, {Rows: 2}]}
  - &one_one {IconImageSequence: [{Rows: 1}, {Rows: 1}]}
  - &seekers {ViewCodeSequence: [{Columns: 1}, {Columns: 3}, {Columns: null}]}
  - &seeks_1 {in: ViewCodeSequence, item: 1}
  - &seeks_3 {in: ViewCodeSequence, item: 2}
  - &seeks_unknown {in: ViewCodeSequence, item: 3}
  - &dimension [{DimensionIndexPointer: 0x00180050, FunctionalGroupPointer: 0x00289110}]
  - &index_1 [{DimensionIndexValues: 1}]
  - &index_2 [{DimensionIndexValues: 2}]
  - &thin_1 {FrameContentSequence: *index_1, PixelMeasuresSequence: [{SliceThickness: "1.5"}]}
  - &thin_2 {FrameContentSequence: *index_2, PixelMeasuresSequence: [{SliceThickness: "1.5"}]}
  - &thick_1 {FrameContentSequence: *index_1, PixelMeasuresSequence: [{SliceThickness: "5"}]}
  - &thick_2 {FrameContentSequence: *index_2, PixelMeasuresSequence: [{SliceThickness: "5"}]}
  - &rounded_1 {FrameContentSequence: *index_1, PixelMeasuresSequence: [{SliceThickness: "1.50001"}]}
  - &sound {DimensionIndexSequence: *dimension, PerFrameFunctionalGroupsSequence: [*thin_1, *thick_2]}
  - &ambiguous {DimensionIndexSequence: *dimension, PerFrameFunctionalGroupsSequence: [*thin_1, *thick_1]}
  - &rounded {DimensionIndexSequence: *dimension, PerFrameFunctionalGroupsSequence: [*thin_1, *rounded_1]}
  - &redundant {DimensionIndexSequence: *dimension, PerFrameFunctionalGroupsSequence: [*thin_1, *thin_2]}
  - &valueless
    DimensionIndexSequence: *dimension
    PerFrameFunctionalGroupsSequence: [*thin_1, {FrameContentSequence: *index_2}]
  - &unindexed
    DimensionIndexSequence: *dimension
    PerFrameFunctionalGroupsSequence: [*thin_1, {FrameContentSequence: [{}]}]
  - &no_target
    DimensionIndexSequence: *dimension
    PerFrameFunctionalGroupsSequence: [{FrameContentSequence: *index_1}]
  - &shared {SharedFunctionalGroupsSequence: [{PixelMeasuresSequence: [{SliceThickness: "5"}]}]}
  - &in_dimension {in: DimensionIndexSequence, item: 1}
  - &in_first {in: IconImageSequence, item: 1}
  - &in_second {in: IconImageSequence, item: 2}

cases:
  three values:
    - ["False and unknown", {}, false]
    - ["True or unknown", {}, true]
    - ["True and unknown", {}, unknown]
    - ["not unknown", {}, unknown]
    - ["fact(sunny)", {}, unknown]
    - ["fact(sunny)", {}, true, {facts: {sunny: true}}]
    - ["fact(sunny)", {}, false, {facts: {sunny: false}}]

  comparisons:
    - ['Modality == "CT"', {Modality: "CT "}, true]
    - ['Modality == "CT"', {Modality: MR}, false]
    - ['Modality == "CT"', {}, false]
    - ['Modality == "CT"', {Modality: ""}, unknown]
    - ['Modality != "CT"', {Modality: MR}, true]
    - ['Modality != "CT"', {Modality: CT}, false]
    - ['Modality != "CT"', {}, unknown]
    - ['not Modality == "CT"', {}, true]
    - ['ImageType in ("B", "C")', {ImageType: [A, B]}, true]
    - ['ImageType not in ("B", "C")', {ImageType: [A, B]}, false]
    - ['ImageType[2] == "A"', {ImageType: [A, B]}, false]
    - ['ImageType[3] == "A"', {ImageType: [A, B]}, false]
    - ['ImageType[3] == "A"', {ImageType: [A, B, ""]}, unknown]
    - ['ImageType[3] == "A"', {ImageType: ""}, unknown]
    - ["WindowCenter == 40", {WindowCenter: "4.0e1"}, true]
    - ["WindowCenter > 5", {WindowCenter: ["1", "9"]}, true]
    - ["WindowCenter < 1", {WindowCenter: ["1", "9"]}, false]
    - ["Rows > 1", {}, false]
    - ["Rows > 1", {Rows: null}, unknown]
    - ["Rows == Columns", {Rows: 2}, unknown]

  arithmetic:
    - ["Rows - 1 == Columns", {Rows: 2, Columns: 1}, true]
    - ["Rows - (Columns - 1) == 2", {Rows: 2, Columns: 1}, true]
    - ["ceil(Rows / Columns) == 2", {Rows: 3, Columns: 2}, true]
    - ["abs(Rows - Columns) == 1", {Rows: 2, Columns: 3}, true]
    - ["abs(Rows - Columns) == 1", {Rows: 2}, unknown]
    - ["Rows % Columns == 0", {Rows: 3, Columns: 0}, unknown]
    - ["(1 if Rows > 1 else 2) * 2 == 4", {Rows: 1}, true]
    - ["(1 if Rows > 1 else 2) == 2", {Rows: null}, unknown]

  presence:
    - ["present(ImageType[3])", {ImageType: [A, B, ""]}, false]
    - ["present(Modality)", {Modality: ""}, true]
    - ["has_value(Modality)", {Modality: "  "}, false]
    - ["empty(Modality)", {}, false]
    - ["empty(Modality)", {Modality: ""}, true]
    - ["count(ImageType) == 0", {}, true]
    - ["count(ImageType) == 2", {ImageType: [A, B]}, true]
    - ["length(Modality) == 4", {Modality: DOC}, true]
    - ["length(Modality) == 0", {}, unknown]
    - ["encapsulated(Modality)", {Modality: CT}, false]
    # No table has StudyID, so it may be in some other instance.
    - ["absent(StudyID)", {}, unknown, {by_place: true}]
    - ['StudyID == "1"', {StudyID: "1"}, true]

  tables:
    - ["iod(tiny) and module_present(main)", {}, true]
    - ["module_present(extra)", {}, false]
    - ["module_present(extra)", {Manufacturer: M}, true]
    - ["group_present(measures)", *shared, true]
    - ["group_present(measures)", {}, false]
    - ["frame.SliceThickness == 5", *shared, true]
    - ["shared.SliceThickness == 5", *sound, false]
    - ["any(f.SliceThickness == 5 for f in frames)", *sound, true]

  codes:
    - ['has_code(ViewCodeSequence, "1", "SCT")', {ViewCodeSequence: [{CodeValue: "1", CodingSchemeDesignator: SCT}]}, true]
    - ['has_code(ViewCodeSequence, "1", "SCT")', {ViewCodeSequence: [{CodeValue: "1", CodingSchemeDesignator: DCM}]}, false]
    - ['has_code(ViewCodeSequence, "1", "SCT")', {ViewCodeSequence: [{CodeValue: R-1, CodingSchemeDesignator: SRT}]}, unknown]
    - ['has_code(ViewCodeSequence, "1", "SCT")', {ViewCodeSequence: [{CodeValue: "1"}]}, unknown]
    - ['in_group(ViewCodeSequence[1], "1")', {ViewCodeSequence: [{CodeValue: "1", CodingSchemeDesignator: SCT}]}, true]
    - ['in_group(ViewCodeSequence[1], "1")', {ViewCodeSequence: [{CodeValue: "2", CodingSchemeDesignator: SCT}]}, true]
    - ['in_group(ViewCodeSequence[1], "1")', {ViewCodeSequence: [{CodeValue: "3", CodingSchemeDesignator: SCT}]}, false]
    - ['in_group(ViewCodeSequence[1], "1")', {ViewCodeSequence: [{CodeValue: "1", CodingSchemeDesignator: DCM}]}, false]
    - ['in_group(ViewCodeSequence[1], "1")', {ViewCodeSequence: [{CodeValue: R-1, CodingSchemeDesignator: SRT}]}, true]
    - ['in_group(ViewCodeSequence[1], "1")', {ViewCodeSequence: [{CodeValue: R-3, CodingSchemeDesignator: SRT}]}, false]
    - ['in_group(ViewCodeSequence[1], "1")', {ViewCodeSequence: [{CodeValue: R-4, CodingSchemeDesignator: SRT}]}, unknown]
    - ['in_group(ViewCodeSequence[1], "1")', {ViewCodeSequence: [{CodeValue: "9", CodingSchemeDesignator: DCM}]}, unknown]
    - ['in_group(ViewCodeSequence[1], "1")', {ViewCodeSequence: [{CodeValue: "1"}]}, unknown]
    - ['in_group(ViewCodeSequence[1], "3")', {ViewCodeSequence: [{CodeValue: "1", CodingSchemeDesignator: SCT}]}, unknown]

  loops:
    - ["any(x.Rows == 1 for x in IconImageSequence)", *first_empty, true]
    - ["any(x.Rows == 1 for x in IconImageSequence)", *second_two, unknown]
    - ["any(x.Rows == 1 for x in IconImageSequence)", {}, false]
    - ["all(x.Rows == 1 for x in IconImageSequence)", *second_two, false]
    - ["all(x.Rows == 1 for x in IconImageSequence if x.Rows < 2)", *one_two, true]
    - ["all(v < 9 for v in values(WindowCenter))", {WindowCenter: ["1", "9"]}, false]
    - ["unique(x.Rows for x in IconImageSequence)", {IconImageSequence: [{Rows: 1}, {Rows: null}, {Rows: null}]}, true]
    - ["unique(x.Rows for x in IconImageSequence)", *one_one, false]
    - ["count(x for x in IconImageSequence if x.Rows > 1) == 1", *one_two, true]
    - ["count(x for x in IconImageSequence if x.Rows > 1) == 1", *second_two, unknown]
    - ["sum(x.Rows for x in IconImageSequence) == 3", *one_two, true]
    - ["sum(x.Rows for x in IconImageSequence) == 2", *second_two, unknown]
    - ["min(x.Rows for x in IconImageSequence) == 1", *one_two, true]
    - ["max(x.Rows for x in IconImageSequence) == 2", *one_two, true]
    - ["max(x.Rows for x in IconImageSequence) == 2", {}, unknown]
    - ["all(number_of(x) == x.Rows for x in IconImageSequence)", *one_two, true]
    - ["all(number_of(x) == x.Rows for x in IconImageSequence)", *one_one, false]

  loops over items from outside:
    - [&seeks "any(x.Rows == item.Columns for x in top.IconImageSequence)", {<<: [*one_two, *seekers]}, false, *seeks_3]
    - [*seeks, {<<: [*one_two, *seekers]}, true, *seeks_1]
    - [*seeks, {<<: [*one_two, *seekers]}, unknown, *seeks_unknown]
    - [*seeks, {<<: [*first_empty, *seekers]}, true, *seeks_1]
    - [*seeks, {<<: [*first_empty, *seekers]}, unknown, *seeks_3]
    - [*seeks, *seekers, false, *seeks_unknown]
    - ["all(x.Rows != item.Columns for x in parent.IconImageSequence)", {<<: [*one_two, *seekers]}, true, *seeks_3]
    - ["all(x.Rows != item.Columns for x in parent.IconImageSequence)", {<<: [*second_two, *seekers]}, unknown, *seeks_3]
    - [&counts "count(x for x in top.IconImageSequence if x.Rows == item.Columns) == 2", {<<: [*one_one, *seekers]}, true, *seeks_1]
    - [*counts, {<<: [*first_empty, *seekers]}, unknown, *seeks_1]
    - [&centre "any(x.WindowCenter == item.Columns for x in top.IconImageSequence)", {<<: *seekers, IconImageSequence: [{WindowCenter: ["1.0", "3"]}]}, true, *seeks_1]
    - [*centre, {<<: *seekers, IconImageSequence: [{WindowCenter: ["1.0", "3"]}]}, false, *seeks_3]
    - ["any(v == item.Columns for x in top.IconImageSequence for v in values(x.WindowCenter))", {<<: *seekers, IconImageSequence: [{WindowCenter: ["1.0", "3"]}]}, true, *seeks_3]
    - ["any(any(v == item.Columns for v in values(x.WindowCenter)) for x in top.IconImageSequence)", {<<: *seekers, IconImageSequence: [{WindowCenter: ["1", ""]}]}, unknown, *seeks_3]
    - [&wide "any(x.Rows == item.Columns and present(x.Columns) for x in top.IconImageSequence)", {<<: [*first_empty, *seekers]}, false, *seeks_3]
    - [*wide, {<<: *seekers, IconImageSequence: [{Rows: null}, {Rows: null, Columns: 1}]}, unknown, *seeks_3]
    - [&both "any(x.Rows == item.Columns and x.Columns == item_number() for x in top.IconImageSequence)", {<<: *seekers, IconImageSequence: [{Columns: 1}]}, unknown, *seeks_1]
    - [*both, {<<: *seekers, IconImageSequence: [{Columns: 1}]}, false, *seeks_3]
    - ["any(x.Rows == item.Columns and x.Columns > item_number() for x in top.IconImageSequence)", {<<: *seekers, IconImageSequence: [{Columns: 1}, {Columns: 9}]}, unknown, *seeks_3]
    - ["unique(x.Columns for x in top.IconImageSequence if x.Rows == item.Columns)", {<<: *seekers, IconImageSequence: [{Columns: 1}, {Columns: 1}]}, unknown, *seeks_3]
    - ["any(f.SliceThickness == item.Columns for f in frames)", {<<: *seekers, PerFrameFunctionalGroupsSequence: [*thin_1, {PixelMeasuresSequence: [{SliceThickness: "3"}]}]}, true, *seeks_3]
    - ["any(f.SliceThickness == item.Columns for f in frames)", {<<: *seekers, PerFrameFunctionalGroupsSequence: [*thin_1, *thick_2]}, false, *seeks_3]
    - ["all(any(y.Rows == x.Rows + 1 for y in IconImageSequence) for x in IconImageSequence)", *one_two, false]
    - ["any(x.Rows != y.Rows for x in IconImageSequence for y in IconImageSequence)", *one_two, true]
    - ["any(x.Rows != y.Rows for x in IconImageSequence for y in IconImageSequence)", *first_empty, unknown]

  items:
    - ["IconImageSequence[2].Rows == 2", *one_two, true]
    - ["IconImageSequence[3].Rows == 2", *one_two, false]
    - ["item_number() == 2", *one_two, true, *in_second]
    - ["item_number() == 2", *one_two, false, *in_first]
    - ["item_number() == 1", {}, unknown, {by_place: true}]
    - ["item_count() == 2", *one_two, true, *in_first]
    - ["previous.Rows == 1", *one_two, true, *in_second]
    - ["present(previous.Rows)", *one_two, false, *in_first]
    - ["first.Rows == 1 and absent(parent.Rows)", *one_two, true, *in_second]
    - ["changes(Rows)", *one_two, true, *in_first]
    - ["changes(Rows)", *one_one, unknown, *in_first]

  pointers:
    - ["FrameIncrementPointer == tag(Rows)", {FrameIncrementPointer: [1, 0x00280010]}, true]
    - ["FrameIncrementPointer == tag(this)", {FrameIncrementPointer: 0x00100010}, true]
    - ["is_private(FrameIncrementPointer)", {FrameIncrementPointer: 0x00291001}, true]
    - ["is_private(FrameIncrementPointer)", {FrameIncrementPointer: null}, unknown]
    - ["target_has_value(FrameIncrementPointer)", {FrameIncrementPointer: 0x00280010, Rows: 1}, true]
    - ["target_has_value(FrameIncrementPointer)", {FrameIncrementPointer: 0x00280010, Rows: null}, false]
    - ["target_has_value(FrameIncrementPointer)", {FrameIncrementPointer: [0x00280010, 0x00280011], Rows: 1}, false]
    - ["target_has_value(FrameIncrementPointer)", {FrameIncrementPointer: null}, unknown]
    - ["target_has_value(FrameIncrementPointer)", {}, true]
    - ["all(target_count(t) == 2 for t in values(FrameIncrementPointer))", {FrameIncrementPointer: 0x00080008, ImageType: [A, B]}, true]
    - ["all(target_count(t) == 2 for t in values(FrameIncrementPointer))", {FrameIncrementPointer: 0x00080008}, false]
    - ["points_into_group(DimensionIndexPointer)", *sound, true, *in_dimension]
    - ["points_into_group(FunctionalGroupPointer)", *sound, false, *in_dimension]
    - ["points_into_group(DimensionIndexPointer)", *no_target, unknown, *in_dimension]
    - ["points_into_group(FrameIncrementPointer)", {FrameIncrementPointer: 0x00280010, Rows: 1}, false]
    - ["points_into_group(FrameIncrementPointer)", {<<: *shared, FrameIncrementPointer: 0x00180050, SliceThickness: "1"}, unknown]

  dimensions:
    - ["dimension_target_found()", *sound, true, *in_dimension]
    - ["dimension_target_found()", *no_target, false, *in_dimension]
    - ["max(i for i in dimension_indices()) == 2", *sound, true, *in_dimension]
    - ["max(i for i in dimension_indices()) == 1", *unindexed, unknown, *in_dimension]
    - ["any(i == 1 for i in ambiguous_indices())", *ambiguous, true, *in_dimension]
    - ["any(i == 1 for i in ambiguous_indices())", *sound, false, *in_dimension]
    - ["any(i == 1 for i in ambiguous_indices())", *rounded, false, *in_dimension]
    - ["count(i for i in redundant_indices()) == 2", *redundant, true, *in_dimension]
    - ["count(i for i in redundant_indices()) == 0", *sound, true, *in_dimension]
    - ["any(i == 2 for i in valueless_indices())", *valueless, true, *in_dimension]
    - ["any(i == 1 for i in valueless_indices())", *no_target, false, *in_dimension]
    - ["index_has_value(1)", *valueless, true, *in_dimension]
    - ["index_has_value(2)", *valueless, false, *in_dimension]
    - ["count(m for m in dimension_meanings()) == 2", *sound, true, *in_dimension]
    - ["count(m for m in dimension_meanings()) == 0", *ambiguous, true, *in_dimension]

  whole attributes:
    - ["whole(WindowCenter) == whole(item.WindowWidth)", {WindowCenter: [1, 2], WindowWidth: ["1.0", "2"]}, true]
    - ["whole(WindowCenter) == whole(item.WindowWidth)", {WindowCenter: [1, 2], WindowWidth: [1, 3]}, false]
    - ["whole(WindowCenter) != whole(item.WindowWidth)", {WindowCenter: [1, 2], WindowWidth: null}, unknown]
    - ["whole(IconImageSequence) == whole(ViewCodeSequence)", {<<: *one_two, ViewCodeSequence: [{Rows: 1}, {Rows: 2}]}, true]
    - ["whole(IconImageSequence) == whole(ViewCodeSequence)", {<<: *one_one, ViewCodeSequence: [{Rows: 1}, {Rows: 2}]}, false]
    - ["unique(whole(x.ImageType) for x in IconImageSequence)", {IconImageSequence: [{ImageType: [A, B]}, {ImageType: [A, C]}, {}, {}]}, true]
    - ["unique(whole(x.ImageType) for x in IconImageSequence)", {IconImageSequence: [{ImageType: [A, B]}, {ImageType: [A, B]}]}, false]
    - ["value_at(WindowCenter, Rows) == 7", {WindowCenter: [5, 7], Rows: 2}, true]
    - ["value_at(WindowCenter, Rows) == 7", {WindowCenter: [5, 7], Rows: 3}, unknown]
    - ["value_at(WindowCenter, Rows) == 7", {WindowCenter: [5, 7], Rows: 0}, unknown]
    - ["value_at(WindowCenter, 1.5) == 5", {WindowCenter: [5, 7]}, unknown]
    - ["all(value_at(WindowCenter, i) == 2 * i for i in positions(WindowCenter))", {WindowCenter: [2, 4]}, true]
    - ["all(value_at(WindowCenter, i) == 2 * i for i in positions(WindowCenter))", {WindowCenter: [2, 5]}, false]
    - ["any(i == 1 for i in positions(WindowCenter))", {}, false]
    - ["count(i for i in positions(WindowCenter)) == 2", {WindowCenter: [2, 4]}, true]
    - ["count(i for i in positions(WindowCenter)) == 2", {WindowCenter: ["", "1"]}, unknown]
    - ["count(v for v in values(WindowCenter)) == 2", {WindowCenter: ["", "1"]}, true]
    - ["count(v for v in values(WindowCenter)) == 0", {}, true]
    - ["any(i == 1 for i in positions(WindowCenter))", {WindowCenter: ["", "1"]}, unknown]
    - ["any(value_at(item.WindowCenter, x.Rows) == 7 for x in top.IconImageSequence)", {<<: *one_two, ViewCodeSequence: [{WindowCenter: [5, 6]}, {WindowCenter: [5, 7]}]}, true, *seeks_3]
    - ["any(value_at(item.WindowCenter, x.Rows) == 7 for x in top.IconImageSequence)", {<<: *one_two, ViewCodeSequence: [{WindowCenter: [5, 7]}, {WindowCenter: [5, 6]}]}, false, *seeks_3]
    - ["lowest(WindowCenter) == -1 and highest(WindowCenter) == 4", {WindowCenter: [4, -1, 0]}, true]
    - ["lowest(WindowCenter) > 0", {}, unknown]
    - ["highest(item.RedPaletteColorLookupTableData) == 256", {RedPaletteColorLookupTableData: !!binary /wAAAQ==}, true]
    - ["increasing(WindowCenter)", {WindowCenter: [1, 2, 5]}, true]
    - ["increasing(WindowCenter)", {WindowCenter: [1, 2, 2]}, false]
    - ["increasing(WindowCenter)", {WindowCenter: null}, unknown]
    - ["sqrt(Rows) == 3 and power(2, Rows) == 512", {Rows: 9}, true]
    - ["sqrt(0 - Rows) == 3", {Rows: 9}, unknown]
    - ["power(10, Rows) > 0", {Rows: 9999}, unknown]
    - ["power(1, Rows) == 1", {}, unknown]

  geometry:
    - ["off_plane(WindowCenter) < 0.001", {WindowCenter: [0, 0, 0, 4, 0, 4, 4, 4, 4, 0, 4, 0]}, true]
    - ["off_plane(WindowCenter) < 0.5", {WindowCenter: [0, 0, 0, 9, 0, 0, 9, 9, 3, 0, 9, 0]}, false]
    - ["off_plane(WindowCenter) == 0", {WindowCenter: [0, 0, 0, 1, 1, 1, 2, 2, 2]}, true]
    - ["off_plane(WindowCenter) < 1", {WindowCenter: [0, 0, 0, 1]}, unknown]
    - ["signed_area(WindowCenter) == 6", {WindowCenter: [0, 0, 4, 0, 0, 3]}, true]
    - ["signed_area(WindowCenter) > 0", {WindowCenter: [0, 0, 0, 3, 4, 0]}, false]
    - ["crosses_itself(WindowCenter)", {WindowCenter: [0, 0, 1, 1, 1, 0, 0, 1]}, true]
    - ["crosses_itself(WindowCenter)", {WindowCenter: [0, 0, 1, 0, 1, 1, 0, 1, 0, 0]}, false]
    - ["crosses_itself(WindowCenter)", {WindowCenter: [0, 0, 1]}, unknown]
    - ["rotation_error(WindowCenter) == 0 and determinant(WindowCenter) == -1", {WindowCenter: [0, 1, 0, 1, 0, 0, 0, 0, 1]}, true]
    - ["rotation_error(WindowCenter) == 3 and determinant(WindowCenter) == 2", {WindowCenter: [2, 0, 0, 9, 0, 1, 0, 9, 0, 0, 1, 9, 0, 0, 0, 1]}, true]
    - ["rotation_error(WindowCenter) < 1", {WindowCenter: [1, 0, 0, 1]}, unknown]

  texts and headers:
    - ['matches(Modality, r"[A-Z]\d")', {Modality: A1}, true]
    - ['matches(Modality, r"[A-Z]\d")', {Modality: A12}, false]
    - ['matches(ImageType[2], "B")', {ImageType: [A]}, unknown]
    - ['listed(Modality, "Scanner")', {Modality: MR}, true]
    - ['listed(Modality, "Scanner")', {Modality: SR}, false]
    - ['listed(Modality, "Scanner")', {Modality: null}, unknown]
    - ["earliest(item.StudyTime) == 3723.5 and latest(item.StudyTime) == 3723.5", {StudyTime: "010203.5"}, true]
    - ["latest(item.StudyTime) >= earliest(item.SeriesTime)", {StudyTime: "10", SeriesTime: "105959"}, true]
    - ["latest(item.StudyTime) >= earliest(item.SeriesTime)", {StudyTime: "10", SeriesTime: "11"}, false]
    - ["earliest(item.StudyDate) + earliest(item.StudyTime) == earliest(item.DateTime)", {StudyDate: "20240229", StudyTime: "1030", DateTime: "202402291030"}, true]
    - ["latest(item.DateTime) >= earliest(item.StudyDate)", {DateTime: "202402", StudyDate: "20240229"}, true]
    - ["latest(item.DateTime) >= earliest(item.StudyDate)", {DateTime: "2023", StudyDate: "20240101"}, false]
    - ["latest(item.DateTime) >= earliest(item.StudyDate)", {DateTime: "202312312330-0100", StudyDate: "20240101"}, true]
    - ["earliest(item.StudyDate) > 0", {StudyDate: null}, unknown]
    - ['header_text(item.ICCProfile, 2, 2) == "ab"', {ICCProfile: !!binary AQBhYg==}, true]
    - ["header_number(item.ICCProfile, 0, 2) == 256", {ICCProfile: !!binary AQBhYg==}, true]
    - ["header_number(item.ICCProfile, 2, 4) > 0", {ICCProfile: !!binary AQBhYg==}, unknown]
    - ['transfer_syntax() == "1.2.840.10008.1.2"', {}, unknown]

  tags:
    - ["overlay_group() == 24576", {}, true]
    - ["tag_number(FrameIncrementPointer) // 65536 == 40", {FrameIncrementPointer: 0x00280010}, true]
    - ["tag_number(FrameIncrementPointer) > 0", {FrameIncrementPointer: null}, unknown]
    - ['keyword_of(FrameIncrementPointer) == "Rows" and Rows == 1', {FrameIncrementPointer: 0x00280010, Rows: 1}, true]
    - ['vr_of(tag(Rows)) == "US" and vm_of(tag(WindowCenter)) == "1-n"', {}, true]
    - ['vr_of(FrameIncrementPointer) == "US"', {FrameIncrementPointer: 0x00091001}, unknown]
    - ["target_present(FrameIncrementPointer)", {FrameIncrementPointer: 0x00280010, Rows: null}, true]
    - ["target_present(FrameIncrementPointer)", {FrameIncrementPointer: 0x00280010}, false]
    - ["target_present(FrameIncrementPointer)", {FrameIncrementPointer: 0x00091001}, unknown]

  content items:
    - ["content_found(item.ReferencedContentItemIdentifier)", {ReferencedContentItemIdentifier: [1, 2], ContentSequence: [{}, {ValueType: NUM}]}, true]
    - ["content_found(item.ReferencedContentItemIdentifier)", {ReferencedContentItemIdentifier: [1, 1], ContentSequence: [{}, {ValueType: NUM}]}, false]
    - ["content_found(item.ReferencedContentItemIdentifier)", {ReferencedContentItemIdentifier: [2, 1], ContentSequence: [{ValueType: NUM}]}, false]
    - ["content_found(item.ReferencedContentItemIdentifier)", {}, unknown]
    - ['content_type(item.ReferencedContentItemIdentifier) == "NUM"', {ReferencedContentItemIdentifier: [1, 1], ContentSequence: [{ValueType: NUM}]}, true]
    - ['content_type(item.ReferencedContentItemIdentifier) == "NUM"', {ReferencedContentItemIdentifier: [1, 7], ContentSequence: [{ValueType: NUM}]}, unknown]
    - ["content_encloses(item.ReferencedContentItemIdentifier)", {ReferencedContentItemIdentifier: 1}, true]
    - ["content_encloses(item.ReferencedContentItemIdentifier)", {ReferencedContentItemIdentifier: [1, 1], ContentSequence: [{}]}, false]
