# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Ophthalmic Optical Coherence Tomography En Face Image Quality Rating
table: C.8.17.15-1
section: C.8.17.15
attributes:
  - keyword: OphthalmicEnFaceImageQualityRatingSequence
    type: 1
    items: 1
    paragraph: para_b4a4698a-84f2-48ce-b8cc-dabd87cae67d
    attributes:
      - include: numeric_value
        paragraph: para_f4a3521e-d015-46e9-bfde-c90925c237b3
      - keyword: QualityThreshold
        type: 1
        paragraph: para_459e29da-d6e9-4584-8038-63017bae8f1e
      - include: algorithm_identification
        paragraph: para_5ffdb4c8-e023-4872-bb36-989666ab8883
