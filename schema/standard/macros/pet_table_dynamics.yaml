# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: PET Table Dynamics
table: C.8.22-18
section: C.8.22.5.7
attributes:
  - keyword: PETTableDynamicsSequence
    type: 1
    items: 1
    paragraph: para_a5a33618-e47c-4490-b7e5-071f5734a0ae
    attributes:
      - keyword: TableSpeed
        type: 1
        paragraph: para_23fb93c6-481b-4efa-ac83-f2141d6babff
