# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Visual Field Static Perimetry Test Parameters
table: C.8.26.2-1
section: C.8.26.2
attributes:
  - keyword: VisualFieldHorizontalExtent
    type: 1
  - keyword: VisualFieldVerticalExtent
    type: 1
  - keyword: VisualFieldShape
    type: 1
    defined:
      - RECTANGLE
      - CIRCLE
      - ELLIPSE
  - keyword: ScreeningTestModeCodeSequence
    type: 1C
    required_if: any(has_code(m.ConceptCodeSequence, "360156006", "SCT") for p in top.PerformedProtocolCodeSequence for c in p.ProtocolContextSequence for m in c.ContentItemModifierSequence)
    otherwise: allowed
    sentence: 9b332aeaad7f
    origin: reading
    items: 1
    attributes:
      - include: code_sequence
  - keyword: MaximumStimulusLuminance
    type: 1
  - keyword: BackgroundLuminance
    type: 1
  - keyword: StimulusColorCodeSequence
    type: 1
    items: 1
    attributes:
      - include: code_sequence
  - keyword: BackgroundIlluminationColorCodeSequence
    type: 1
    items: 1
    attributes:
      - include: code_sequence
  - keyword: StimulusArea
    type: 1
  - keyword: StimulusPresentationTime
    type: 1
