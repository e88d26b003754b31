# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Patient Support Position
table: 10.40-1
section: "10.40"
attributes:
  - keyword: PatientSupportPositionSpecificationMethod
    type: 1
    enumerated:
      - ABSENT
      - GLOBAL
      - DEVICE_SPECIFIC
    paragraph: para_a915b46e-afa4-4bf7-97b6-6bb9cdb673cc
  - keyword: PatientSupportPositionDeviceParameterSequence
    type: 1C
    required_if: PatientSupportPositionSpecificationMethod != "ABSENT"
    sentence: 7e6590c81259
    checks:
      - require: not (PatientSupportPositionSpecificationMethod == "GLOBAL") or count(this) == 1
        sentence: 014535fcb434
    paragraph: para_5ac9cce1-7841-4b38-8dfb-dd4c6f497161
    attributes:
      - keyword: ReferencedDeviceIndex
        type: 1C
        required_if: PatientSupportPositionSpecificationMethod == "DEVICE_SPECIFIC"
        sentence: 375972f60dcf
        paragraph: para_a601677d-76be-4d8b-82ca-438fc029b8b2
      - keyword: DeviceOrderIndex
        type: 1C
        required_if: PatientSupportPositionSpecificationMethod == "DEVICE_SPECIFIC"
        sentence: 375972f60dcf
        checks:
          - require: this == item_number()
            sentence: a052c0555587
        paragraph: para_68145681-e363-46cb-ac55-98c618fc5852
      - keyword: PatientSupportPositionParameterSequence
        type: 1
        items: 1-n
        paragraph: para_02299693-e378-4164-a3c0-00a34f26c557
        attributes:
          - keyword: PatientSupportPositionParameterOrderIndex
            type: 1C
            required_if: PatientSupportPositionSpecificationMethod == "DEVICE_SPECIFIC"
            sentence: 375972f60dcf
            checks:
              - require: this == item_number()
                sentence: a052c0555587
            paragraph: para_6acbe384-a608-482f-a425-896c5e35cdd6
          - include: content_item
            paragraph: para_1f9c52ae-d2af-440f-9cd0-d102a1f0fbff
