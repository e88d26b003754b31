# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Radiology Reading Task Parameters
extensible: true
ordered: false
rows:
  - row: "1"
    type: CODE
    concept: EV (128002, DCM, "Modality to Read")
    requirement: U
    values: DCID 29
    paragraph: para_825c8701-1030-4402-b569-41a9d12862a5
    rows:
      - row: "2"
        type: CODE
        concept: EV (128003, DCM, "Reader Specialty")
        requirement: U
        values: DCID 7449
        paragraph: para_84fbcf25-f969-4fdb-ad93-f9e57d240ff2
  - row: "3"
    type: CODE
    concept: EV (128004, DCM, "Modality to Read")
    vm: 1-n
    requirement: U
    values: DCID 9233
    paragraph: para_b895ff6a-38dd-42df-bcf4-6ce8355b8f09
