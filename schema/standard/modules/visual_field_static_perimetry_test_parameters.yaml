# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Visual Field Static Perimetry Test Parameters
table: C.8.26.2-1
section: C.8.26.2
attributes:
  - keyword: VisualFieldHorizontalExtent
    type: 1
    paragraph: para_addebce5-a3e0-4092-a810-41ea15f56f19
  - keyword: VisualFieldVerticalExtent
    type: 1
    paragraph: para_14d82676-2bec-4509-b06b-6d0711f02d18
  - keyword: VisualFieldShape
    type: 1
    defined:
      - RECTANGLE
      - CIRCLE
      - ELLIPSE
    paragraph: para_f48c83ba-0fbc-4668-b09c-f402bb787487
  - keyword: ScreeningTestModeCodeSequence
    type: 1C
    required_if: any(has_code(m.ConceptCodeSequence, "360156006", "SCT") for p in top.PerformedProtocolCodeSequence for c in p.ProtocolContextSequence for m in c.ContentItemModifierSequence)
    otherwise: allowed
    sentence: 9b332aeaad7f
    origin: reading
    items: 1
    paragraph: para_c9d20084-bccf-4e17-9a35-dd461d5538ab
    attributes:
      - include: code_sequence
        paragraph: para_d9bfe77e-405d-4598-aa62-69450a5e9c56
  - keyword: MaximumStimulusLuminance
    type: 1
    paragraph: para_3d6faeb8-87c1-40c6-a1b5-5b7509419af2
  - keyword: BackgroundLuminance
    type: 1
    paragraph: para_975bf8b4-9fc8-4c76-a75a-6ba08fac1c46
  - keyword: StimulusColorCodeSequence
    type: 1
    items: 1
    paragraph: para_170d426c-0edd-4515-a1d9-16efc1cab6d6
    attributes:
      - include: code_sequence
        paragraph: para_13f675bf-ae56-45f9-b684-a4b8383eaaf5
  - keyword: BackgroundIlluminationColorCodeSequence
    type: 1
    items: 1
    paragraph: para_342d4f41-29f8-470a-8025-46f22f34d0e2
    attributes:
      - include: code_sequence
        paragraph: para_351610f6-ee00-424a-9846-36864b305eb6
  - keyword: StimulusArea
    type: 1
    paragraph: para_3dea3bf8-06a4-4662-9b42-4350f73785a5
  - keyword: StimulusPresentationTime
    type: 1
    paragraph: para_0fb30357-58c1-4135-835f-1cc8c2b24906
