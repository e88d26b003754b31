# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: PET Frame Acquisition
table: C.8.22-11
section: C.8.22.5.2
attributes:
  - keyword: PETFrameAcquisitionSequence
    type: 1
    items: 1
    paragraph: para_3fa0fd54-9ee6-46f9-a42e-c9ac45e63b19
    attributes:
      - keyword: TableHeight
        type: 1
        paragraph: para_1dbb0cfd-b2e9-4e4a-b17e-58beb6acedde
      - keyword: GantryDetectorTilt
        type: 1
        paragraph: para_dadf48dc-438d-4d27-89fe-d2c31e74aa7b
      - keyword: GantryDetectorSlew
        type: 1
        paragraph: para_f9ad1885-33a4-4be4-ba1e-9e18c53c7c11
      - keyword: DataCollectionDiameter
        type: 1
        paragraph: para_4526e5bf-4fec-4910-b6fc-a1b43f9bb6b0
