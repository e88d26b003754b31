# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Ophthalmic Patient Clinical Information and Test Lens Parameters
table: C.8.26.6-2
section: C.8.26.6.1
attributes:
  - keyword: RefractiveParametersUsedOnPatientSequence
    type: 2
    items: 0-1
    paragraph: para_f7904fb1-713f-4bc9-8213-14fa60e6b054
    attributes:
      - keyword: SphericalLensPower
        type: 1
        paragraph: para_8e1cb341-1e98-48a4-9f49-ab73b1eea21e
      - keyword: CylinderLensPower
        type: 1
        paragraph: para_af910e4c-7e9c-4e06-b34b-64eb46787939
      - keyword: CylinderAxis
        type: 1
        paragraph: para_8f694724-fa13-445f-8680-0cd8c4e0ac32
      - keyword: VertexDistance
        type: 3
        paragraph: para_0d657da3-a8d0-43d9-b8da-3e0efafd2c6c
  - keyword: PupilSize
    type: 2
    paragraph: para_10942553-64e8-43d3-8060-37abca68b721
  - keyword: PupilDilated
    type: 2
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_e4621d2d-4999-4d82-b127-ffc0fa7db06d
  - keyword: IntraOcularPressure
    type: 3
    paragraph: para_9e522b43-5ced-4eab-bd9f-6f509bac7716
  - keyword: VisualAcuityMeasurementSequence
    type: 3
    items: 1
    paragraph: para_5634c8c0-d05d-4d66-8889-52fbe17e76ce
    attributes:
      - include: visual_acuity_measurements_macro
        paragraph: para_7a237390-dab1-4eaa-956b-8b7f1286eb5c
