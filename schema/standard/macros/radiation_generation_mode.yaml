# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Radiation Generation Mode
table: C.36.2.2.7-1
section: C.36.2.2.7
attributes:
  - keyword: NumberOfRadiationGenerationModes
    type: 1C
    required_if: RTRadiationPhysicalAndGeometricContentDetailFlag == "FULL"
    otherwise: allowed
    sentence: ac58d496903c
    checks:
      - require: this > 0
        sentence: 01ed39e31ede
    paragraph: para_726f4ac0-14f0-45b2-9c9a-c1b8588e1a5a
  - keyword: RadiationGenerationModeSequence
    type: 1C
    required_if: present(NumberOfRadiationGenerationModes)
    sentence: 1562553a92d4
    checks:
      - require: count(this) == NumberOfRadiationGenerationModes
        sentence: 23d10579d4fa
    paragraph: para_cbaab583-547d-431a-8986-8d275c21e0e1
    attributes:
      - keyword: RadiationGenerationModeIndex
        type: 1
        checks:
          - require: this == item_number()
            sentence: a052c0555587
        paragraph: para_861bb09c-99f2-4565-9658-fa93c39daae5
      - keyword: RadiationGenerationModeLabel
        type: 1
        paragraph: para_2d7e3fd2-4087-4d1f-bfb8-442501150c68
      - keyword: RadiationGenerationModeDescription
        type: 2
        paragraph: para_59fde9db-c78c-44db-8421-0e35db454ab2
      - keyword: RadiationGenerationModeMachineCodeSequence
        type: 1C
        required_if: RTRadiationPhysicalAndGeometricContentDetailFlag == "FULL"
        otherwise: allowed
        sentence: ac58d496903c
        items: 1
        paragraph: para_925863c1-8ad9-44f2-99d0-8db19f8bb511
        attributes:
          - include: code_sequence
            paragraph: para_d39b1b6d-f4d2-4b27-86ef-9407bab32346
      - keyword: RadiationTypeCodeSequence
        type: 1
        items: 1
        paragraph: para_c9714f42-40f4-48b7-8a68-ea104202414a
        attributes:
          - include: code_sequence
            paragraph: para_110b6a9e-41f9-402f-87e3-3a13c2ead833
      - keyword: EnergyUnitCodeSequence
        type: 1
        items: 1
        paragraph: para_3da17bec-e19b-4f37-a49f-c85362ba393f
        attributes:
          - include: code_sequence
            paragraph: para_770e1f69-666f-4af5-a51c-320f0117447f
      - keyword: NominalEnergy
        type: 1C
        required_if: absent(MinimumNominalEnergy) and absent(MaximumNominalEnergy)
        sentence: f4fa634ca7db
        paragraph: para_8f1d1d9b-9576-4e89-b5e2-6dc30080b04a
      - keyword: MinimumNominalEnergy
        type: 1C
        required_if: absent(NominalEnergy)
        sentence: 0cc42f6cd12f
        paragraph: para_b0e39938-7469-4634-b54b-33bc20dd1871
      - keyword: MaximumNominalEnergy
        type: 1C
        required_if: absent(NominalEnergy)
        sentence: 0cc42f6cd12f
        paragraph: para_a5be807e-264f-413c-a0fa-2d9d46c083d4
      - keyword: RadiationFluenceModifierCodeSequence
        type: 1
        items: 1-n
        paragraph: para_ce505d76-f286-4af9-8750-5727c86df62e
        attributes:
          - include: code_sequence
            paragraph: para_8e2e702f-a191-4af2-90ce-fd025ecbb525
      - keyword: RadiationDeviceConfigurationAndCommissioningKeySequence
        type: 2
        items: 0-n
        paragraph: para_6bff8ccb-a646-4807-aa92-13f63741e162
        attributes:
          - include: content_item
            paragraph: para_941c96fa-7ff5-4422-b0dd-d1f8ac581d28
