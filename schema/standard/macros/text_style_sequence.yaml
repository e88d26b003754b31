# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Text Style Sequence
table: C.10-5a
section: C.10.5.1.3.12.2
attributes:
  - keyword: TextStyleSequence
    type: 3
    items: 1
    paragraph: para_4c3237db-cd86-4e1c-b438-7076ccc7a40b
    attributes:
      - keyword: FontName
        type: 3
        paragraph: para_3ec2900c-0313-40cf-97d7-42ab97856098
      - keyword: FontNameType
        type: 1C
        required_if: present(FontName)
        sentence: ca78b2dff2c4
        defined:
          - ISO_32000
        paragraph: para_9e2a5441-95b4-4f0b-8e08-d08005d76164
      - keyword: CSSFontName
        type: 1
        paragraph: para_9fe3282b-143b-4692-9ba0-5615eca777e4
      - keyword: TextColorCIELabValue
        type: 1
        paragraph: para_b59ec7b0-6b2c-4e4d-98de-10583b47ab78
      - keyword: HorizontalAlignment
        type: 1C
        required_if: present(BoundingBoxTopLeftHandCorner)
        sentence: 8ab17cc70e54
        enumerated:
          - LEFT
          - CENTER
          - RIGHT
        paragraph: para_7a00f0c4-166f-45a2-a7e1-9c2e2299defa
      - keyword: VerticalAlignment
        type: 1C
        required_if: present(BoundingBoxTopLeftHandCorner)
        sentence: 8ab17cc70e54
        enumerated:
          - TOP
          - CENTER
          - BOTTOM
        paragraph: para_f68448c7-fcd5-4375-bfbc-722707d17314
      - keyword: ShadowStyle
        type: 1
        enumerated:
          - NORMAL
          - OUTLINED
          - "OFF"
        paragraph: para_9444a18e-720b-4ef2-a6e7-0a5510d9fb1c
      - keyword: ShadowOffsetX
        type: 1C
        required_if: ShadowStyle != "OFF"
        sentence: bdc5ac86370f
        paragraph: para_c4d36087-86fb-422c-956f-872400c38af3
      - keyword: ShadowOffsetY
        type: 1C
        required_if: ShadowStyle != "OFF"
        sentence: bdc5ac86370f
        paragraph: para_118788b7-593b-44fd-91b7-8035e5eddb04
      - keyword: ShadowColorCIELabValue
        type: 1C
        required_if: ShadowStyle != "OFF"
        sentence: bdc5ac86370f
        paragraph: para_929ae8ff-2f98-4ba9-9f8c-a9969d421690
      - keyword: ShadowOpacity
        type: 1C
        required_if: ShadowStyle != "OFF"
        sentence: bdc5ac86370f
        paragraph: para_a387ae95-49a1-47ef-aaf1-b34a0cb405a8
      - keyword: Underlined
        type: 1
        enumerated:
          - "Y"
          - "N"
        paragraph: para_6e0c9c16-d48a-4426-974c-5ea6c6b19f92
      - keyword: Bold
        type: 1
        enumerated:
          - "Y"
          - "N"
        paragraph: para_3f6e6576-cd1c-44a6-85b3-0ae60b01d11e
      - keyword: Italic
        type: 1
        enumerated:
          - "Y"
          - "N"
        paragraph: para_1212564c-640f-4021-84d3-85ae5bf8e071
