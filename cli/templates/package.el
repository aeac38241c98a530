;;; NAME.el --- Say what it does  -*- lexical-binding: t -*-

;;; Code:

(provide 'NAME)
;;; NAME.el ends here
