# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Device
table: C.7-18
section: C.7.6.12
attributes:
  - keyword: DeviceSequence
    type: 1
    items: 1-n
    paragraph: para_67ea8416-baf8-4dfb-9140-b73efc04a335
    attributes:
      - include: code_sequence
        paragraph: para_98ad4e80-ffc1-473f-a71a-bfd679d04450
      - keyword: Manufacturer
        type: 3
        paragraph: para_d4c281e9-ebee-4eb4-9e02-9b49827b18b7
      - keyword: ManufacturerModelName
        type: 3
        paragraph: para_cf93ce45-efe8-40c1-9bff-be5963badbb4
      - keyword: DeviceSerialNumber
        type: 3
        paragraph: para_3ebb25dd-023f-4bbf-8222-71771eb7860b
      - keyword: DateOfManufacture
        type: 3
        paragraph: para_ab68af3d-d2f0-4e38-a1f5-5c8ae3eb9338
      - keyword: DeviceID
        type: 3
        paragraph: para_13f33253-8cc2-40f9-baf2-c40237be518d
      - keyword: DeviceLength
        type: 3
        paragraph: para_e1a9dbeb-aab9-4678-b710-61a12ae7c6ca
      - keyword: DeviceDiameter
        type: 3
        paragraph: para_ec063d95-b1be-432d-841c-cb8267e3806c
      - keyword: DeviceDiameterUnits
        type: 2C
        required_if: present(DeviceDiameter)
        sentence: 2ad4970ac163
        defined:
          - FR
          - GA
          - IN
          - MM
        paragraph: para_5cfdc7a2-66a1-4872-ba4c-398636798794
      - keyword: DeviceVolume
        type: 3
        paragraph: para_708ce824-072a-4257-aa51-a404672245ba
      - keyword: InterMarkerDistance
        type: 3
        paragraph: para_606049c7-7da8-41f1-a32d-a0d4f30ba920
      - keyword: DeviceDescription
        type: 3
        paragraph: para_7c46e922-1330-44f5-b210-e476e9bd7535
