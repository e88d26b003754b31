# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Device Participant
extensible: true
ordered: true
parameters:
  - DeviceProcedureRole
rows:
  - row: "1"
    type: CODE
    concept: EV (113876, DCM, "Device Role in Procedure")
    requirement: M
    values: $DeviceProcedureRole
    paragraph: para_a42ba0ff-ad59-47d3-b6a5-447ec1771c14
    rows:
      - row: "2"
        relationship: HAS PROPERTIES
        type: TEXT
        concept: EV (113877, DCM, "Device Name")
        requirement: U
        paragraph: para_ec62e66d-b143-43d7-a46a-69b2381d88ee
      - row: "3"
        relationship: HAS PROPERTIES
        type: TEXT
        concept: EV (113878, DCM, "Device Manufacturer")
        requirement: M
        paragraph: para_8aac2685-ce4d-49a0-81c6-c90c9ec0048c
      - row: "4"
        relationship: HAS PROPERTIES
        type: TEXT
        concept: EV (113879, DCM, "Device Model Name")
        requirement: M
        paragraph: para_857a96b5-e8f4-4232-a8cf-b783c6ccf607
      - row: "5"
        relationship: HAS PROPERTIES
        type: TEXT
        concept: EV (113880, DCM, "Device Serial Number")
        requirement: M
        paragraph: para_139bfc01-60f7-4198-8029-8431bfbea5cc
      - row: "6"
        relationship: HAS PROPERTIES
        type: UIDREF
        concept: EV (121012, DCM, "Device Observer UID")
        requirement: M
        paragraph: para_3a4a6de1-ce3b-43db-9f18-75c02cca35c4
