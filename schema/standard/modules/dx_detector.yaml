# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: DX Detector
table: C.8-71
section: C.8.11.4
attributes:
  - include: digital_x_ray_detector
    paragraph: para_e05eb92a-e3a8-4adc-af31-47c171917410
  - keyword: DetectorActiveTime
    type: 3
    paragraph: para_b62fe419-1e87-44a3-a5d6-0703913aa30d
  - keyword: DetectorActivationOffsetFromExposure
    type: 3
    paragraph: para_45f37381-4543-41a8-b37c-87d87db58e19
  - keyword: FieldOfViewShape
    type: 3
    enumerated:
      - RECTANGLE
      - ROUND
      - HEXAGONAL
    paragraph: para_66a50c8f-abf1-425d-b1c5-741bc237ff3b
  - keyword: FieldOfViewDimensions
    type: 3
    paragraph: para_ed6ccc1a-7b56-453f-bec4-7aa880a26992
  - keyword: FieldOfViewOrigin
    type: 1C
    required_if: present(FieldOfViewRotation) or present(FieldOfViewHorizontalFlip)
    sentence: 4f57dba50f9f
    paragraph: para_83c0898c-508d-4815-88cb-fb1964bed720
  - keyword: FieldOfViewRotation
    type: 1C
    required_if: present(FieldOfViewHorizontalFlip)
    sentence: 0403879b71f3
    enumerated:
      - 270
      - 180
      - 90
      - 0
    paragraph: para_9c7dabe5-9fc3-4cdd-b920-8100fffae9f0
  - keyword: FieldOfViewHorizontalFlip
    type: 1C
    required_if: present(FieldOfViewRotation)
    sentence: 3a35efda8702
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_6e46e205-c395-4324-b28c-452d3c8bd50c
  - keyword: ImagerPixelSpacing
    type: 1
    paragraph: para_437bec56-745b-4ec1-a5d5-5a4397317b29
  - include: basic_pixel_spacing_calibration
    paragraph: para_7b2d1dfc-7dd8-4957-8aee-544245c353fa
  - keyword: CassetteID
    type: 3
    paragraph: para_87b44804-0545-40cc-b2de-0ea90052c09b
  - keyword: PlateID
    type: 3
    paragraph: para_fea1f7f9-7608-4855-a0b8-01f65bf61848
