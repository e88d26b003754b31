# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Intraocular Lens Calculations
table: C.8.25.16-1
section: C.8.25.16
attributes:
  - keyword: IntraocularLensCalculationsRightEyeSequence
    type: 1C
    required_if: fact(right_implant_power_calculated)
    sentence: 1e03cd34a260
    items: 1-n
    attributes:
      - include: intraocular_lens_calculations_macro
  - keyword: IntraocularLensCalculationsLeftEyeSequence
    type: 1C
    required_if: fact(left_implant_power_calculated)
    sentence: ecc0a7adc0fc
    items: 1-n
    attributes:
      - include: intraocular_lens_calculations_macro
