# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: IVUS Report
extensible: true
ordered: true
root: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (122325, DCM, "IVUS Report")
    requirement: M
    paragraph: para_7bb60c50-6e19-4369-8e35-1105d259fa80
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        include: "1204"
        requirement: M
        paragraph: para_d791ff1a-c8e9-4002-a3e1-6c653013bde0
      - row: "3"
        relationship: HAS OBS CONTEXT
        include: "1002"
        vm: 1-n
        requirement: U
        paragraph: para_217b5484-0a1e-4cf2-bd6e-fcb1bd5a3df1
      - row: "4"
        include: "3601"
        requirement: U
        paragraph: para_ca2215fb-8aa8-4085-847d-2f0378ae80d9
      - row: "5"
        relationship: CONTAINS
        include: "3602"
        requirement: U
        paragraph: para_a70a4903-8529-4cb2-92ca-be92e9db66a6
      - row: "6"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (111028, DCM, "Image Library")
        requirement: U
        paragraph: para_984df026-89b3-4ced-bbf2-b0d94e765654
        rows:
          - row: "7"
            relationship: CONTAINS
            type: IMAGE
            vm: 1-n
            requirement: U
            paragraph: para_f986cb50-c84f-44ad-b90d-e1fd874cd4db
      - row: "8"
        relationship: CONTAINS
        include: "3251"
        vm: 1-n
        requirement: M
        paragraph: para_03456cd2-b2c7-4f62-a53e-3f2443e8e41f
