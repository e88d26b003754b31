# Model-labelled: each disagreement on the corpus, settled by the text of edition 2025e.
# For a peer: `no error` (the text does not bear it out), `elsewhere` (iodc reports the same fault
# on another attribute), `warning` (iodc reports it as one) or `missed`.
iodc:
  - verdict: error
    why: Native pixels of more than 8 bits are OW (PS3.5 A.2).
    kinds: [PixelData wrong-vr]
  - verdict: error
    why: A label image may not have the pyramid module (Table A.32.8-1).
    kinds: [PyramidUID not-allowed]

dciodvfy:
  - verdict: missed
    why: The fault is inside the JPEG 2000 stream, which iodc does not read.
    kinds: [PixelData value]
  - verdict: missed
    why: >-
      In a segmentation without a frame of reference. Whether an IOD with functional groups
      requires direction cosines is left unknown.
    kinds: [PatientOrientation absent]
  - verdict: missed
    why: An empty value on a slide. Any value but SLIDE_CORNER is an error.
    kinds: [PositionReferenceIndicator value]
  - verdict: warning
    why: A UID root that nobody can have (uid-root), or one UID for two things (uid-shared).
    kinds:
      - MediaStorageSOPInstanceUID value
      - SOPInstanceUID value
      - SeriesInstanceUID value
      - StudyInstanceUID value
  - verdict: elsewhere
    why: An item without any of the three code values is one finding, at CodeValue.
    kinds: [LongCodeValue absent, URNCodeValue absent]
  - verdict: elsewhere
    why: One of two sequences is required, which is one finding, at ReferencedSeriesSequence.
    kinds: [StudiesContainingOtherReferencedInstancesSequence absent]
  - verdict: elsewhere
    why: The files have no functional groups, which is one finding, at the shared sequence.
    kinds: [PerFrameFunctionalGroupsSequence absent]
  - verdict: no error
    why: No data set can show that a body part is paired; `--fact paired_body_part` asserts it.
    kinds: [Laterality absent]
  - verdict: no error
    why: The condition can be read as true here, and a note in Table C.8-69 lets both be there.
    kinds: [Laterality present]
  - verdict: no error
    why: A Type 2 or 3 sequence may be empty (PS3.5 7.4.6).
    kinds: [AnatomicRegionSequence empty, RequestAttributesSequence value]
  - verdict: no error
    why: Barcode Value is in SOP Common too, so it does not show the optional Slide Label Module.
    kinds: [LabelText absent]
  - verdict: no error
    why: HU is demanded of ORIGINAL frames only (Table C.8-126), and these are DERIVED.
    kinds: [RescaleType value]
  - verdict: no error
    why: >-
      dciodvfy gives up: on Deflated Image Frame Compression, on a retired SOP Class, and after an
      odd length that iodc reports.
    kinds: [PixelData absent, file value]

dicom-validator:
  - verdict: no error
    why: The values are the enumerated ones; 0.0 is 0, and a double has 64 bits.
    kinds: [BitsAllocated present, RescaleIntercept present, RescaleSlope present]
  - verdict: no error
    why: Segmented data takes the place of these (C.7.9.2).
    kinds:
      - BluePaletteColorLookupTableData absent
      - GreenPaletteColorLookupTableData absent
      - RedPaletteColorLookupTableData absent
  - verdict: no error
    why: Any data set may have group lengths (PS3.5 7.2), and any file padding (PS3.10 7.2).
    kinds: [DataSetTrailingPadding present, GroupLength present]
  - verdict: no error
    why: The SC Equipment Module makes it Type 3 (Table C.8-24).
    kinds: [Modality absent]
  - verdict: no error
    why: The item has a Long Code Value, or no code at all, which iodc reports at CodeValue.
    kinds: [URNCodeValue absent]
