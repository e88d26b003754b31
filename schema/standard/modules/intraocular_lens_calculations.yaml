# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Intraocular Lens Calculations
table: C.8.25.16-1
section: C.8.25.16
attributes:
  - keyword: IntraocularLensCalculationsRightEyeSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: b0cd523626b6
    attributes:
      - include: intraocular_lens_calculations_macro
  - keyword: IntraocularLensCalculationsLeftEyeSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 6d8387c0825d
    attributes:
      - include: intraocular_lens_calculations_macro
