# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Waveform Identification
table: C.10-8
section: C.10.8
attributes:
  - keyword: InstanceNumber
    type: 1
    paragraph: para_d2cb3c9e-ee44-4e86-86ac-7eace9f309db
  - keyword: ContentDate
    type: 1
    paragraph: para_fa3815a8-c8a5-4b0d-adf0-9a203abfde00
  - keyword: ContentTime
    type: 1
    paragraph: para_094e4674-5a00-462e-8ae5-7d856296cbce
  - keyword: AcquisitionDateTime
    type: 1
    paragraph: para_832a4636-8566-4b9b-b85d-4c8f385e4c66
  - keyword: ReferencedInstanceSequence
    type: 3
    items: 1-n
    paragraph: para_46b2d8c6-9c71-4f69-ad78-46f58e816e13
    attributes:
      - include: sop_instance_reference
        paragraph: para_bc49f5cb-1f42-402f-80d1-73e00459b771
      - keyword: PurposeOfReferenceCodeSequence
        type: 3
        items: 1
        paragraph: para_8b16424c-e878-4969-8341-2d6a32592d9d
        attributes:
          - include: code_sequence
            paragraph: para_d15e3d71-40ca-417e-aab2-ebcdc70d0c82
