# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Subjective Refraction Measurements
table: C.8.25.11-2
section: C.8.25.11
attributes:
  - keyword: SpherePower
    type: 1
    paragraph: para_fe2e4274-3798-483f-8373-059bdaf4f8b5
  - include: cylinder_sequence
    paragraph: para_38b11966-5a0e-4f67-b33f-4c924131481e
  - include: prism_sequence
    paragraph: para_127da235-dc7f-47f4-88b2-a4794bfe6fa3
  - keyword: VertexDistance
    type: 3
    paragraph: para_20a98ce8-b405-4b70-860b-cb7f6180fb60
  - keyword: AddNearSequence
    type: 1C
    required_if: fact(near_addition_measured)
    sentence: 7fb569886366
    items: 1
    paragraph: para_d80dbcd3-e82d-4594-bf35-19f3d0921b2a
    attributes:
      - keyword: AddPower
        type: 1
        paragraph: para_cd9d0947-ed03-481a-8bcb-d94b2dc82b62
      - keyword: ViewingDistance
        type: 3
        paragraph: para_553801ad-0d6f-4217-bbb7-f15a4a1239de
  - keyword: AddIntermediateSequence
    type: 1C
    required_if: fact(intermediate_addition_measured)
    sentence: 91b7d7a91285
    items: 1
    paragraph: para_df0a9ccd-74b4-487c-bf64-74856f287749
    attributes:
      - keyword: AddPower
        type: 1
        paragraph: para_03245e16-b19a-4cb0-89cf-ee88cfb2149c
      - keyword: ViewingDistance
        type: 3
        paragraph: para_9f2cfd60-2c96-47ec-8442-aea0c0e24140
  - keyword: AddOtherSequence
    type: 1C
    required_if: fact(other_addition_measured)
    sentence: 1f6a31938d45
    items: 1
    paragraph: para_996cbb77-4f67-4185-be80-b8e5442fa618
    attributes:
      - keyword: AddPower
        type: 1
        paragraph: para_f5acfd57-c260-497f-aaac-61cdaea48cbf
      - keyword: ViewingDistance
        type: 3
        paragraph: para_eb105526-21a0-473a-8dc9-e703df6afde1
