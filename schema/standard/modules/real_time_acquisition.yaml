# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Real-Time Acquisition
table: C.7.6.28-1
section: C.7.6.28
attributes:
  - keyword: SharedFunctionalGroupsSequence
    type: 1
    items: 1
    paragraph: para_f9d3756f-0a39-4a72-a745-a906a2c54f95
    attributes:
      - wildcard: functional_groups
  - keyword: StereoPairsPresent
    type: 1
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_3bde013d-3a5b-493b-b8e8-8cf5fd562225
