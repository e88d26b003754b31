# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Boluses Definition
table: C.36.2.2.16-1
section: C.36.2.2.16
attributes:
  - keyword: NumberOfBoluses
    type: 1C
    required_if: RTRadiationPhysicalAndGeometricContentDetailFlag == "FULL"
    otherwise: allowed
    sentence: ac58d496903c
    paragraph: para_b01abe0c-ffb4-4ea9-9e9c-4b9dde176bf8
  - keyword: BolusDefinitionSequence
    type: 1C
    required_if: present(NumberOfBoluses) and NumberOfBoluses != 0
    sentence: 4c23e26d1615
    checks:
      - require: count(this) == NumberOfBoluses
        sentence: 13335a1aecfd
    paragraph: para_78ad12e0-288e-4602-8332-aa92d6575904
    attributes:
      - include: rt_accessory_device_identification
        paragraph: para_1cfec9c2-b933-46fe-92ad-902ca0876bbb
      - keyword: DeviceIndex
        type: 1
        checks:
          - require: this == item_number()
            sentence: a052c0555587
        paragraph: para_06624417-9703-4a3c-a75b-5689eec26c74
      - keyword: ReferencedDefinedDeviceIndex
        type: 1C
        required_if: (present(top.ReferencedRTInstanceSequence) or not iod(c_arm_photon_electron_radiation_record, robotic_arm_radiation_record, tomotherapeutic_radiation_record)) and fact(device_defined_in_reference)
        sentence: 2cad92d956e7
        origin: reading
        paragraph: para_0bc802b6-c589-45cd-95fa-b071c16c42d7
      - keyword: ConceptualVolumeSequence
        type: 2
        items: 0-1
        paragraph: para_44dc27d2-397d-4b9f-bb8f-da557f76d678
        attributes:
          - include: conceptual_volume_segmentation_reference_and_combination
            paragraph: para_bfbad169-1c7b-4f08-b452-b95768181795
