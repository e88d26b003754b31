# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Image Library
extensible: true
ordered: false
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (111028, DCM, "Image Library")
    requirement: M
    paragraph: para_caf826be-d3bc-4cb9-8301-d057060f538a
    rows:
      - row: "2"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (126200, DCM, "Image Library Group")
        vm: 1-n
        requirement: U
        paragraph: para_c8c6874d-daae-406b-985e-26a47cd1e85a
        rows:
          - row: "3"
            relationship: HAS ACQ CONTEXT
            include: "1602"
            requirement: U
            paragraph: para_744b4ea0-98d8-4c64-a309-6a38cb2aaae1
          - row: "4"
            relationship: CONTAINS
            include: "1601"
            vm: 1-n
            requirement: U
            paragraph: para_4ccfb48b-66a2-40a5-b31f-4a05cdb7e99f
