# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Patient Support Devices
table: C.36.2.2.2-1
section: C.36.2.2.2
attributes:
  - keyword: NumberOfPatientSupportDevices
    type: 1
    paragraph: para_d1b28ec3-c66e-4d03-a85e-8f06c90cf69d
  - keyword: PatientSupportDevicesSequence
    type: 1C
    required_if: NumberOfPatientSupportDevices != 0
    sentence: 54b4699a49f1
    checks:
      - require: count(this) == NumberOfPatientSupportDevices
        sentence: b8ca45df42e7
    paragraph: para_9d650aca-8057-4ec8-876b-a91927acf4a7
    attributes:
      - keyword: DeviceIndex
        type: 1
        checks:
          - require: this == item_number()
            sentence: a052c0555587
        paragraph: para_542f0d3d-e455-4138-b377-ba3d6974b0a6
      - include: device_model
        paragraph: para_7dd7bbc4-85c5-4ee4-b70b-235a1af6092a
      - include: device_identification
        paragraph: para_4d296571-3a30-4e21-8f91-5d8acee3915d
      - keyword: ConceptualVolumeSequence
        type: 2
        items: 0-1
        paragraph: para_2d37f2f9-97eb-4b09-a887-9fb773851099
        attributes:
          - include: conceptual_volume_segmentation_reference_and_combination
            paragraph: para_20a071be-c160-4863-8cd6-c2afa2fc3ba2
