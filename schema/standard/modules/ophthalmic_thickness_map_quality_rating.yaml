# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Ophthalmic Thickness Map Quality Rating
table: C.8.28.3-1
section: C.8.28.3
attributes:
  - keyword: OphthalmicThicknessMapQualityRatingSequence
    type: 1
    items: 1
    paragraph: para_f4a51e1b-78c9-4940-affb-198480f00de9
    attributes:
      - include: numeric_value
        paragraph: para_d9cb4755-7592-474d-bc60-a7d9e20cf133
      - keyword: OphthalmicThicknessMapQualityThresholdSequence
        type: 1
        items: 1
        paragraph: para_b24f1590-f105-418b-989a-8595bcdadd81
        attributes:
          - keyword: OphthalmicThicknessMapThresholdQualityRating
            type: 1
            paragraph: para_c8b24c2e-ecef-41c1-89a9-1737391891e7
          - include: algorithm_identification
            paragraph: para_ffa644c6-206a-45ac-bc0e-15c8843bbd63
