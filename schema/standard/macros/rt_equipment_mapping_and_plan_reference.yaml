# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Equipment Mapping and Plan Reference
table: C.36.2.4.12-1
section: C.36.2.4.12
attributes:
  - keyword: EquipmentFrameOfReferenceUID
    type: 1C
    required_if: present(ImagingEquipmentToTreatmentDeliveryDeviceRelationshipSequence) or present(PatientToEquipmentRelationshipSequence)
    sentence: cad2782b2718
    paragraph: para_c33a14a4-0a33-44e6-a458-3e2146406393
  - keyword: ImagingEquipmentToTreatmentDeliveryDeviceRelationshipSequence
    type: 3
    items: 1
    paragraph: para_8f097b80-6677-4ef0-9547-abb97ec64aac
    attributes:
      - keyword: DevicePositionToEquipmentMappingMatrix
        type: 1
        paragraph: para_f008c038-1ae8-4cf2-bac8-99f34e070066
      - keyword: DevicePositionParameterSequence
        type: 2
        items: 0-n
        paragraph: para_42a3e522-eef3-49be-91b3-cea58edd9651
        attributes:
          - include: content_item
            paragraph: para_4e24e802-5288-470c-8572-001084888a2f
  - keyword: IsocenterPosition
    type: 3
    paragraph: para_1b61d0b7-979a-46b0-b0b2-881cd083fc37
  - keyword: PatientToEquipmentRelationshipSequence
    type: 3
    items: 1
    paragraph: para_c66d2209-5efd-459d-ba97-9e8753c71d28
    attributes:
      - keyword: ImageToEquipmentMappingMatrix
        type: 1
        paragraph: para_570929e3-3cb3-4518-ac16-20842b5921ab
      - keyword: PatientSupportPositionParameterSequence
        type: 2
        items: 0-n
        paragraph: para_3e343807-9330-45e5-b2b6-d00770ceb427
        attributes:
          - include: content_item
            paragraph: para_58aabf43-56fd-4f62-9bc7-aeede8c703d9
  - keyword: PatientTreatmentPreparationSequence
    type: 3
    items: 1
    paragraph: para_5a6d5e31-3879-484b-ada7-0c84e9a3a220
    attributes:
      - include: rt_patient_treatment_preparation
        paragraph: para_c419398a-8d29-45f8-8967-d32c8c9e69fc
  - keyword: ReferencedRTPlanSequence
    type: 3
    items: 1
    paragraph: para_0038d69f-dedd-47be-862b-78d5f4e92ab9
    attributes:
      - include: sop_instance_reference
        paragraph: para_418719e1-67c2-4008-94a8-d0e12b8d698d
      - keyword: ReferencedBeamSequence
        type: 3
        items: 1-n
        paragraph: para_9173fb0f-161c-4484-b4fe-950cc8efa697
        attributes:
          - keyword: ReferencedBeamNumber
            type: 1
            paragraph: para_cde97b0f-b2d6-4204-bb71-af2a17e67c35
