# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Patient Protocol Context
table: C.34.3-1
section: C.34.3
attributes:
  - keyword: ReferencedPerformedProtocolSequence
    type: 1
    items: 1-n
    paragraph: para_c5aaec92-18d1-48a2-a72a-660d1c72bdc7
    attributes:
      - include: sop_instance_reference
        paragraph: para_2a4f5424-2c12-44b6-b93a-5420edb99f5d
