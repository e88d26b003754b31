# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Content Item
table: 10-2
section: "10.2"
attributes:
  - keyword: ValueType
    type: 1
    enumerated:
      - DATE
      - TIME
      - DATETIME
      - PNAME
      - UIDREF
      - TEXT
      - CODE
      - NUMERIC
      - COMPOSITE
      - IMAGE
      - WAVEFORM
    paragraph: para_22306318-5576-4c7b-b5b0-30b4460e1db6
  - keyword: ObservationDateTime
    type: 3
    paragraph: para_815bf631-fc36-4ab1-875c-4668ff689337
  - keyword: ObservationStartDateTime
    type: 3
    paragraph: para_cacf7ee4-b80c-40ff-ba42-0348769f45b2
  - keyword: ConceptNameCodeSequence
    type: 1
    items: 1
    paragraph: para_e979376f-46ee-4ea5-adf1-88149578b46c
    attributes:
      - include: code_sequence
        paragraph: para_523aa1a5-2a76-402f-b232-63e5983b1f69
  - keyword: DateTime
    type: 1C
    required_if: ValueType == "DATETIME"
    sentence: 5d262b85df57
    paragraph: para_b411d11c-b787-4bf1-b0bd-12d52ef4744a
  - keyword: Date
    type: 1C
    required_if: ValueType == "DATE"
    sentence: 1372cfab4a0a
    paragraph: para_f2faa53d-15ce-4986-9c65-e06d80397c84
  - keyword: Time
    type: 1C
    required_if: ValueType == "TIME"
    sentence: cf24f67f131d
    paragraph: para_ef93f298-fff5-4d11-ac55-278010cde035
  - keyword: PersonName
    type: 1C
    required_if: ValueType == "PNAME"
    sentence: eeebc4b2fb04
    paragraph: para_e263ad76-caf9-489f-a231-dbf6c9f9bb06
  - keyword: UID
    type: 1C
    required_if: ValueType == "UIDREF"
    sentence: ae13541381d7
    paragraph: para_2ac44603-a5d4-4ba4-8283-8fc051c24a4b
  - keyword: TextValue
    type: 1C
    required_if: ValueType == "TEXT"
    sentence: 4ad1475b9739
    paragraph: para_6b40c5f0-8b6c-49c6-88c0-0a4373905b58
  - keyword: ConceptCodeSequence
    type: 1C
    required_if: ValueType == "CODE"
    sentence: 4ec7765ad9d3
    items: 1
    paragraph: para_c36c3848-2137-4047-aa77-262f681ed639
    attributes:
      - include: code_sequence
        paragraph: para_197fabf5-778b-452c-91c3-63bbba0ea9c1
  - keyword: NumericValue
    type: 1C
    required_if: ValueType == "NUMERIC"
    sentence: 393e263f9921
    checks:
      - require: count(this) == 1
        sentence: 8c8e069df2d3
    paragraph: para_580b1fda-317b-4c76-8a77-cffb08257554
  - keyword: FloatingPointValue
    type: 1C
    required_if: fact(number_needs_precision)
    otherwise: allowed
    sentence: e080fe54b8de
    origin: reading
    checks:
      - require: not has_value(NumericValue) or count(this) == count(NumericValue)
        sentence: 101d8cb5945b
    paragraph: para_36235ebc-1b68-4e25-9261-cd14a264dabb
  - keyword: RationalNumeratorValue
    type: 1C
    required_if: fact(rational_needs_precision)
    otherwise: allowed
    sentence: d52120f558cd
    origin: reading
    checks:
      - require: not has_value(NumericValue) or count(this) == count(NumericValue)
        sentence: 101d8cb5945b
    paragraph: para_fbbcc1c4-dcb7-405c-bf40-b6c3d307739a
  - keyword: RationalDenominatorValue
    type: 1C
    required_if: present(RationalNumeratorValue)
    sentence: 294931a9dc8b
    checks:
      - require: not has_value(NumericValue) or count(this) == count(NumericValue)
        sentence: 101d8cb5945b
    paragraph: para_c789fa67-b91f-4871-bc53-8806a40a922b
  - keyword: MeasurementUnitsCodeSequence
    type: 1C
    required_if: ValueType == "NUMERIC"
    sentence: 393e263f9921
    items: 1
    paragraph: para_701daee6-5df6-44f7-9461-9cf3f64d9375
    attributes:
      - include: code_sequence
        paragraph: para_7f68e8a3-c2b3-4d5f-bf9a-2a3ee15b8036
  - keyword: ReferencedSOPSequence
    type: 1C
    required_if: ValueType in ("COMPOSITE", "IMAGE", "WAVEFORM")
    sentence: 53c82eb10d5d
    items: 1
    paragraph: para_cf02749f-c86a-427c-b083-6b49f1d2187f
    attributes:
      - include: sop_instance_reference
        paragraph: para_91233428-7eb2-4efd-9ca1-46155bea7f2f
      - keyword: ReferencedFrameNumber
        type: 1C
        required_if: absent(item.ReferencedSegmentNumber) and item.ReferencedSOPClassUID not in ("1.2.840.10008.5.1.4.1.1.1", "1.2.840.10008.5.1.4.1.1.1.1", "1.2.840.10008.5.1.4.1.1.1.1.1", "1.2.840.10008.5.1.4.1.1.1.2", "1.2.840.10008.5.1.4.1.1.1.2.1", "1.2.840.10008.5.1.4.1.1.2", "1.2.840.10008.5.1.4.1.1.4", "1.2.840.10008.5.1.4.1.1.6.1", "1.2.840.10008.5.1.4.1.1.7", "1.2.840.10008.5.1.4.1.1.128", "1.2.840.10008.5.1.4.1.1.1.3", "1.2.840.10008.5.1.4.1.1.1.3.1", "1.2.840.10008.5.1.4.1.1.77.1.1", "1.2.840.10008.5.1.4.1.1.77.1.2", "1.2.840.10008.5.1.4.1.1.77.1.3", "1.2.840.10008.5.1.4.1.1.77.1.4") and fact(some_frames_referenced)
        otherwise: has_code(parent.ConceptNameCodeSequence, "121214", "DCM")
        sentence: 2abee447e7b7
        origin: reading
        paragraph: para_730b926a-9fd7-40d0-ade0-2880da297272
      - keyword: ReferencedSegmentNumber
        type: 1C
        required_if: item.ReferencedSOPClassUID in ("1.2.840.10008.5.1.4.1.1.66.4", "1.2.840.10008.5.1.4.1.1.66.5", "1.2.840.10008.5.1.4.1.1.66.7", "1.2.840.10008.5.1.4.1.1.66.8") and absent(item.ReferencedFrameNumber) and fact(some_segments_referenced)
        otherwise: absent(item.ReferencedSOPClassUID)
        sentence: 029bf583a9b1
        origin: reading
        paragraph: para_fb2d3862-8f78-49c1-b853-58f898004de8
      - keyword: ReferencedWaveformChannels
        type: 1C
        required_if: not (has_value(item.ReferencedSOPClassUID) and matches(item.ReferencedSOPClassUID, r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.([1-8]|[0-9]{2,3})(\..*)?")) and fact(some_channels_referenced)
        sentence: 466ec1916116
        origin: reading
        paragraph: para_8aea5eb4-120e-45c8-8f85-c720be1a299a
