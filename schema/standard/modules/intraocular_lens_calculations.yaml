# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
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
    paragraph: para_1a129332-ca9c-4f30-8006-f601385d9acc
    attributes:
      - include: intraocular_lens_calculations_macro
        paragraph: para_2a85b42b-e321-43fd-ade0-40e97fcfe751
  - keyword: IntraocularLensCalculationsLeftEyeSequence
    type: 1C
    required_if: fact(left_implant_power_calculated)
    sentence: ecc0a7adc0fc
    items: 1-n
    paragraph: para_c700668c-5ba5-4cc8-9c0a-92098efc84be
    attributes:
      - include: intraocular_lens_calculations_macro
        paragraph: para_564be0fd-523e-4870-9afc-a2aee634292b
