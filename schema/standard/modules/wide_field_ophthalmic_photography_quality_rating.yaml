# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Wide Field Ophthalmic Photography Quality Rating
table: C.8.17.13-1
section: C.8.17.13
attributes:
  - keyword: WideFieldOphthalmicPhotographyQualityRatingSequence
    type: 1
    items: 1
    paragraph: para_856ab96a-fc41-4209-8835-064adf8cef4b
    attributes:
      - include: numeric_value
        paragraph: para_646db9fa-ad54-41cf-b22b-70f0d70df8f0
      - keyword: WideFieldOphthalmicPhotographyQualityThresholdSequence
        type: 1
        items: 1
        paragraph: para_405d6826-f61b-498c-98c2-0eeace15cff4
        attributes:
          - keyword: WideFieldOphthalmicPhotographyThresholdQualityRating
            type: 1
            paragraph: para_6e187ffc-5b94-40f5-9eb2-46ec4e18da9c
      - include: algorithm_identification
        paragraph: para_0cef285c-7859-4cce-aa55-721efbabce46
