# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Mammography CAD Breast Composition
extensible: false
ordered: true
rows:
  - row: "1"
    type: CODE
    concept: EV (129715009, SCT, "Breast composition")
    requirement: MC
    required_if: absent(row("2"))
    sentence: 58a61fded7f5
    values: DCID 6000
    paragraph: para_05470f07-72bb-415f-a7e4-c0b0318004d1
  - row: "2"
    type: NUM
    concept: EV (111046, DCM, "Percent Fibroglandular Tissue")
    requirement: MC
    required_if: absent(row("1"))
    sentence: 58a61fded7f5
    units: EV (%, UCUM, "Percent")
    checks:
      - require: this.NumericValue >= 0 and this.NumericValue <= 100
        sentence: 43dc8501244c
    paragraph: para_71b79bc0-0355-4d67-8246-783aff295632
