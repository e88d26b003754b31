# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Volumetric Graphic Annotation
table: C.11.28-1
section: C.11.28
attributes:
  - keyword: VolumetricAnnotationSequence
    type: 1C
    required_if: absent(VolumetricPresentationInputAnnotationSequence)
    otherwise: allowed
    sentence: 1aa62945f9d7
    items: 1-n
    paragraph: para_cb212dda-ea7b-4321-a73e-4baae93644e5
    attributes:
      - keyword: GraphicData
        type: 1
        paragraph: para_95525bfb-d24c-41c7-8c4d-e21d9376a77c
      - keyword: GraphicType
        type: 1
        enumerated:
          - POINT
          - MULTIPOINT
          - POLYLINE
          - POLYGON
          - ELLIPSE
          - ELLIPSOID
        paragraph: para_49151ebb-e7e1-4a25-8638-7940ed1f049a
      - keyword: GraphicLayer
        type: 1
        paragraph: para_4a15c699-de73-46e2-a088-d30a73816472
      - keyword: AnnotationClipping
        type: 1
        enumerated:
          - "YES"
          - "NO"
        paragraph: para_4fb21158-609e-4e22-85e6-1a5cd1b68f58
      - keyword: TextObjectSequence
        type: 3
        items: 1
        paragraph: para_33505cf1-2a46-44a8-a9cd-44e744bc96ef
        attributes:
          - keyword: UnformattedTextValue
            type: 1
            paragraph: para_32a57efc-e1d0-4c41-974f-188b2c4ec40a
          - keyword: BoundingBoxTopLeftHandCorner
            type: 3
            checks:
              - require: all(v >= 0.0 for v in values(this)) and all(v <= 1.0 for v in values(this))
                sentence: 25c21b41f8a8
            paragraph: para_3a7d6522-023e-4f9c-af58-a88ec0e48967
          - keyword: BoundingBoxBottomRightHandCorner
            type: 1C
            required_if: present(BoundingBoxTopLeftHandCorner)
            sentence: 8ab17cc70e54
            checks:
              - require: all(v >= 0.0 for v in values(this)) and all(v <= 1.0 for v in values(this))
                sentence: 25c21b41f8a8
            paragraph: para_96890853-909e-4fb7-bd96-b04e7f7e41fe
          - keyword: BoundingBoxTextHorizontalJustification
            type: 1C
            required_if: present(BoundingBoxTopLeftHandCorner)
            sentence: 8ab17cc70e54
            enumerated:
              - LEFT
              - RIGHT
              - CENTER
            paragraph: para_84881377-fd81-4df5-a3b0-35c3996099e1
      - keyword: ReferencedStructuredContextSequence
        type: 3
        items: 1
        paragraph: para_9a30d002-61ca-4abe-b300-ee829e2153b9
        attributes:
          - include: sop_instance_reference
            paragraph: para_d9a39be3-0ebb-41ea-9e72-97821e8a95f3
          - keyword: ReferencedContentItem
            type: 1
            paragraph: para_2d93d0ad-c928-4fd1-a9b9-c2614095c07a
  - keyword: VolumetricPresentationInputAnnotationSequence
    type: 1C
    required_if: absent(VolumetricAnnotationSequence)
    otherwise: allowed
    sentence: 5cbd8c745d9f
    items: 1-n
    paragraph: para_53f42133-4ce1-479b-8bee-afc38d605ece
    attributes:
      - keyword: VolumetricPresentationInputIndex
        type: 1
        paragraph: para_b751036d-dc6d-40c7-871b-4e5a9c57164a
      - keyword: GraphicLayer
        type: 1
        paragraph: para_476b698d-7530-48e0-8b90-be1e5423dbfc
      - keyword: TextObjectSequence
        type: 1
        items: 1
        paragraph: para_a11a673f-06ac-4a48-a810-695c096afa8e
        attributes:
          - keyword: UnformattedTextValue
            type: 1
            paragraph: para_0055f207-556d-4988-b03f-3c8c33228f64
          - keyword: BoundingBoxTopLeftHandCorner
            type: 3
            checks:
              - require: all(v >= 0.0 for v in values(this)) and all(v <= 1.0 for v in values(this))
                sentence: 25c21b41f8a8
            paragraph: para_8173cb99-12b0-4195-b25c-26593e822715
          - keyword: BoundingBoxBottomRightHandCorner
            type: 1C
            required_if: present(BoundingBoxTopLeftHandCorner)
            sentence: 8ab17cc70e54
            checks:
              - require: all(v >= 0.0 for v in values(this)) and all(v <= 1.0 for v in values(this))
                sentence: 25c21b41f8a8
            paragraph: para_1b16b44f-b0c4-4fb5-bc9b-793fb09f4a9e
          - keyword: BoundingBoxTextHorizontalJustification
            type: 1C
            required_if: present(BoundingBoxTopLeftHandCorner)
            sentence: 8ab17cc70e54
            enumerated:
              - LEFT
              - RIGHT
              - CENTER
            paragraph: para_4e5b0889-2b4a-4c2b-bf2f-20e4069ebe91
      - keyword: ReferencedStructuredContextSequence
        type: 3
        items: 1
        paragraph: para_22012ef6-fb89-4cf4-a86e-03b524e45ea2
        attributes:
          - include: sop_instance_reference
            paragraph: para_66cd4ccf-6c16-4586-abd1-d8e452b883bf
          - keyword: ReferencedContentItem
            type: 1
            paragraph: para_e403ff50-be2f-442a-b1cd-c39f8f39b293
