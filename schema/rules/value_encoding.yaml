# What PS3.5 and PS3.10 demand of the values of single attributes.
version: 1
rules:
  - id: uid-reserved
    summary: An instance, series or study has a UID under the standard's own root
    message: the root 1.2.840.10008 is reserved for what the standard defines
    section: PS3.5 9
    note: The well-known color palettes are instances that it defines.
    keyword: SOPInstanceUID
    tables: sop_common
    when: has_value(this) and not iod(color_palette)
    require: &own_root not matches(this, r"1\.2\.840\.10008\..*")

  - id: uid-reserved
    message: the root 1.2.840.10008 is reserved for what the standard defines
    section: PS3.5 9
    keyword: SeriesInstanceUID
    tables: sop_common
    when: has_value(top.SeriesInstanceUID)
    require: not matches(top.SeriesInstanceUID, r"1\.2\.840\.10008\..*")

  - id: uid-reserved
    message: the root 1.2.840.10008 is reserved for what the standard defines
    section: PS3.5 9
    keyword: StudyInstanceUID
    tables: general_study
    when: has_value(this)
    require: *own_root

  - id: attribute-demanded
    message: Values 1 and 2 of ImageType are enumerated, and so may not be empty
    section: PS3.5 6.3
    keyword: ImageType
    tables: general_image
    when: has_value(this) and count(this) >= 2
    require: present(this[1]) and present(this[2])

  - id: implied-value
    severity: warning
    message: a name of nothing but delimiters is no value
    section: PS3.5 7.4.1
    note: A warning, as only a note says so.
    keyword: PersonName
    tables: [content_item, document_content, identified_person_or_device]
    when: has_value(this)
    require: &named not matches(this, r"[\^= ]*")

  - id: implied-value
    severity: warning
    message: a name of nothing but delimiters is no value
    section: PS3.5 7.4.1
    keyword: VerifyingObserverName
    tables: sr_document_general
    within: VerifyingObserverSequence
    when: has_value(this)
    require: *named

  - id: implied-value
    severity: warning
    message: a name of nothing but delimiters is no value
    section: PS3.5 7.4.1
    keyword: ContentCreatorName
    tables: protocol_context
    when: has_value(this)
    require: *named

  - id: value-form
    message: a JPIP provider is reached by HTTP or HTTPS
    section: PS3.5 8.4.1
    keyword: PixelDataProviderURL
    tables: image_pixel
    when: >-
      matches(this, r"[A-Za-z][A-Za-z0-9+.-]*:.*") and transfer_syntax() in
      ("1.2.840.10008.1.2.4.94", "1.2.840.10008.1.2.4.95", "1.2.840.10008.1.2.4.204",
      "1.2.840.10008.1.2.4.205")
    require: matches(this, r"(?i)https?:.*")

  - id: value-form
    message: an address is dicom:HOST:PORT, or a URL whose scheme is http even if secure
    section: PS3.10 7.1.1.1
    note: Any other scheme may be that of another protocol.
    keyword: SourcePresentationAddress
    tables: file_meta
    when: &known_scheme matches(this, r"(?i)(dicom|https?):.*")
    require: &address matches(this, r"(?i)dicom:[^/]+:[0-9]+|http://[^/].*")

  - id: value-form
    message: an address is dicom:HOST:PORT, or a URL whose scheme is http even if secure
    section: PS3.10 7.1.1.1
    keyword: SendingPresentationAddress
    tables: file_meta
    when: *known_scheme
    require: *address

  - id: value-form
    message: an address is dicom:HOST:PORT, or a URL whose scheme is http even if secure
    section: PS3.10 7.1.1.1
    keyword: ReceivingPresentationAddress
    tables: file_meta
    when: *known_scheme
    require: *address
